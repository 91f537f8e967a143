/** Finds the places where a datasheet disagrees with itself. */
@NullMarked
package org.panelbench.review;

import org.jspecify.annotations.NullMarked;
