/** The window: its frame, menus and findings pane. Each tab has a package of its own. */
@NullMarked
package org.panelbench.ui;

import org.jspecify.annotations.NullMarked;
