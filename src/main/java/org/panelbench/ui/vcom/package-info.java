/** The Power tab's page for tuning VCOM. */
@NullMarked
package org.panelbench.ui.vcom;

import org.jspecify.annotations.NullMarked;
