/** Documents for people: pinout sheets, comparisons and reports. */
@NullMarked
package org.panelbench.sheets;

import org.jspecify.annotations.NullMarked;
