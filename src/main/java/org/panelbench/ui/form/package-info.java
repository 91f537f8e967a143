/** Forms that edit a JSON file in place, so that members they do not know survive. */
@NullMarked
package org.panelbench.ui.form;

import org.jspecify.annotations.NullMarked;
