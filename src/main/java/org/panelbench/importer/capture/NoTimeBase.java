package org.panelbench.importer.capture;

import org.panelbench.spec.BadInput;

/** The file holds samples but not their times: given the time between samples, it can be read. */
public final class NoTimeBase extends BadInput {
    NoTimeBase(String sentence) {
        super(sentence);
    }
}
