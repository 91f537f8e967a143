/** The Timing tab's pages about the video link. */
@NullMarked
package org.panelbench.ui.link;

import org.jspecify.annotations.NullMarked;
