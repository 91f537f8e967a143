/** The dialogs that export for other tools and make the report. */
@NullMarked
package org.panelbench.ui.export;

import org.jspecify.annotations.NullMarked;
