/** The Fit tab's page for swapping panels. */
@NullMarked
package org.panelbench.ui.fit;

import org.jspecify.annotations.NullMarked;
