/** The Compare tab. */
@NullMarked
package org.panelbench.ui.compare;

import org.jspecify.annotations.NullMarked;
