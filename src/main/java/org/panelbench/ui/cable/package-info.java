/** The Fit tab's page for the cable. */
@NullMarked
package org.panelbench.ui.cable;

import org.jspecify.annotations.NullMarked;
