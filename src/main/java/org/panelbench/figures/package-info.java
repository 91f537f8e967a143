/** Turns the model into drawings: waveforms, connectors, gamuts and outlines. */
@NullMarked
package org.panelbench.figures;

import org.jspecify.annotations.NullMarked;
