/** The Pinout tab. */
@NullMarked
package org.panelbench.ui.pinout;

import org.jspecify.annotations.NullMarked;
