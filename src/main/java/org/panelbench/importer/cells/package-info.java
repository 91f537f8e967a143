/** What every reader of a datasheet shares: clean text, numbers, units, headings and tables of limits. */
@NullMarked
package org.panelbench.importer.cells;

import org.jspecify.annotations.NullMarked;
