/** Reads pin tables. */
@NullMarked
package org.panelbench.importer.pins;

import org.jspecify.annotations.NullMarked;
