/** The panel model as immutable records, and the few types that every check shares. */
@NullMarked
package org.panelbench.spec;

import org.jspecify.annotations.NullMarked;
