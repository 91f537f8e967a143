/** Reads a datasheet saved as text, with tab or Markdown tables. */
@NullMarked
package org.panelbench.importer.text;

import org.jspecify.annotations.NullMarked;
