/** The EDID window: bytes and decoded fields, linked. */
@NullMarked
package org.panelbench.ui.edid;

import org.jspecify.annotations.NullMarked;
