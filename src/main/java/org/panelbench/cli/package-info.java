/** The command line: a thin class per command. */
@NullMarked
package org.panelbench.cli;

import org.jspecify.annotations.NullMarked;
