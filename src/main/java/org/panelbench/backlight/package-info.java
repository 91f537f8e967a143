/** Backlight dimming: a PWM setting against the limits of one panel or several. */
@NullMarked
package org.panelbench.backlight;

import org.jspecify.annotations.NullMarked;
