/** Panelbench is an application. Its interface is the command line and the file formats, not these classes. */
@NullMarked
package org.panelbench;

import org.jspecify.annotations.NullMarked;
