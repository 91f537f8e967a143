/** Other tools' formats. */
@NullMarked
package org.panelbench.export;

import org.jspecify.annotations.NullMarked;
