/** What an oscilloscope or a logic analyser recorded. */
@NullMarked
package org.panelbench.capture;

import org.jspecify.annotations.NullMarked;
