/** The video link: what it must carry, and where LVDS puts each bit. */
@NullMarked
package org.panelbench.timing.link;

import org.jspecify.annotations.NullMarked;
