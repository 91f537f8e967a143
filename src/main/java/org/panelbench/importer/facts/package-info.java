/** Reads the single facts of a datasheet, through a vocabulary that is kept as data. */
@NullMarked
package org.panelbench.importer.facts;

import org.jspecify.annotations.NullMarked;
