/** Whether a host can drive a panel, and with which settings. */
@NullMarked
package org.panelbench.fit.host;

import org.jspecify.annotations.NullMarked;
