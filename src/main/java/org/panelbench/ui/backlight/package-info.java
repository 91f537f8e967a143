/** The Backlight tab. */
@NullMarked
package org.panelbench.ui.backlight;

import org.jspecify.annotations.NullMarked;
