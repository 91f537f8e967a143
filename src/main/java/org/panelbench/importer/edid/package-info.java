/** Finds EDIDs in the files, dumps and tables that people keep them in. */
@NullMarked
package org.panelbench.importer.edid;

import org.jspecify.annotations.NullMarked;
