/** A datasheet as lines and tables, whatever file it came from. */
@NullMarked
package org.panelbench.importer.document;

import org.jspecify.annotations.NullMarked;
