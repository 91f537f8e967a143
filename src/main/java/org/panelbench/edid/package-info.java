/** Writes and decodes EDIDs, and checks one against a panel. */
@NullMarked
package org.panelbench.edid;

import org.jspecify.annotations.NullMarked;
