/** The Power tab. */
@NullMarked
package org.panelbench.ui.power;

import org.jspecify.annotations.NullMarked;
