/** Measures a capture and holds it against a panel's limits. */
@NullMarked
package org.panelbench.capture.judge;

import org.jspecify.annotations.NullMarked;
