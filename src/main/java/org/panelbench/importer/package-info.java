/** Turns a datasheet into a draft spec. A wrong value is far worse than a missing one. */
@NullMarked
package org.panelbench.importer;

import org.jspecify.annotations.NullMarked;
