/** The Capture tab: an instrument's record, measured and held against a panel. */
@NullMarked
package org.panelbench.ui.capture;

import org.jspecify.annotations.NullMarked;
