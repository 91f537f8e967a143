/** Reads power-sequence tables. */
@NullMarked
package org.panelbench.importer.sequence;

import org.jspecify.annotations.NullMarked;
