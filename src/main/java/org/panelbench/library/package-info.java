/** Files on disk: reading them as people save them, writing them safely, and the library of panels. */
@NullMarked
package org.panelbench.library;

import org.jspecify.annotations.NullMarked;
