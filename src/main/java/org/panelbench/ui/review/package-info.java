/** Checks an imported draft, value by value, beside its datasheet. */
@NullMarked
package org.panelbench.ui.review;

import org.jspecify.annotations.NullMarked;
