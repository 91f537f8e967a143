/** The wiring list between a host's connectors and a panel's. */
@NullMarked
package org.panelbench.fit.cable;

import org.jspecify.annotations.NullMarked;
