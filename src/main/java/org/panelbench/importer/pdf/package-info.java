/** From a PDF's glyph positions and ruled lines to lines and tables, and its pages as pictures. */
@NullMarked
package org.panelbench.importer.pdf;

import org.jspecify.annotations.NullMarked;
