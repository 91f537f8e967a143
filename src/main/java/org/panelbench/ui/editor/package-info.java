/** The panel editor: a form for every part of a spec, checked as it is typed. */
@NullMarked
package org.panelbench.ui.editor;

import org.jspecify.annotations.NullMarked;
