/** The Timing tab. */
@NullMarked
package org.panelbench.ui.timing;

import org.jspecify.annotations.NullMarked;
