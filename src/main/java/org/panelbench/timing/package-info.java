/** Video timings: what a panel's tables allow, and the search for one that obeys them all. */
@NullMarked
package org.panelbench.timing;

import org.jspecify.annotations.NullMarked;
