/** The open project: saving, undo and recovery. */
@NullMarked
package org.panelbench.ui.project;

import org.jspecify.annotations.NullMarked;
