/** The Power tab's page of supply rails. */
@NullMarked
package org.panelbench.ui.supplies;

import org.jspecify.annotations.NullMarked;
