/** Previewing, printing and saving pages. */
@NullMarked
package org.panelbench.ui.print;

import org.jspecify.annotations.NullMarked;
