/** Reads timing tables. */
@NullMarked
package org.panelbench.importer.timing;

import org.jspecify.annotations.NullMarked;
