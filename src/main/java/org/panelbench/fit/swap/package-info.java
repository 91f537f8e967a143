/** Whether one panel can be plugged into a board that was wired for another. */
@NullMarked
package org.panelbench.fit.swap;

import org.jspecify.annotations.NullMarked;
