/** The Fit tab's page for hosts, and their editor. */
@NullMarked
package org.panelbench.ui.host;

import org.jspecify.annotations.NullMarked;
