/** The Timing tab's page of standard and pasted timings. */
@NullMarked
package org.panelbench.ui.standards;

import org.jspecify.annotations.NullMarked;
