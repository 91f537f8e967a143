/** Finds levels, edges and pulses in one channel, whatever the panel. */
@NullMarked
package org.panelbench.capture.measure;

import org.jspecify.annotations.NullMarked;
