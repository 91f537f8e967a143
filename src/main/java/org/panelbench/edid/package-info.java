/** The byte layout of an EDID. */
@NullMarked
package org.panelbench.edid;

import org.jspecify.annotations.NullMarked;
