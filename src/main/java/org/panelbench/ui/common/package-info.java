/** What every tab shares. */
@NullMarked
package org.panelbench.ui.common;

import org.jspecify.annotations.NullMarked;
