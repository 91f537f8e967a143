/** The list of panels, with its search and filters. */
@NullMarked
package org.panelbench.ui.library;

import org.jspecify.annotations.NullMarked;
