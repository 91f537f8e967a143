/** Power sequences: the panels' intervals as one constraint network, plans that fit it, and their check. */
@NullMarked
package org.panelbench.sequence;

import org.jspecify.annotations.NullMarked;
