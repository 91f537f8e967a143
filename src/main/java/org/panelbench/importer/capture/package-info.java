/** Reads the files that oscilloscopes and logic analysers write. */
@NullMarked
package org.panelbench.importer.capture;

import org.jspecify.annotations.NullMarked;
