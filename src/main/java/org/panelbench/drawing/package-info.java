/** Plain shapes with role-named colours, laid out once and rendered to the screen, SVG and PDF. Y grows downward. */
@NullMarked
package org.panelbench.drawing;

import org.jspecify.annotations.NullMarked;
