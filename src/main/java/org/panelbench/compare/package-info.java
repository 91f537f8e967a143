/** Lines panels up row by row, derives figures from their specs, and ranks only those that are alike. */
@NullMarked
package org.panelbench.compare;

import org.jspecify.annotations.NullMarked;
