/** What a connector's pins mean, and how the pins of several panels line up. */
@NullMarked
package org.panelbench.wiring;

import org.jspecify.annotations.NullMarked;
