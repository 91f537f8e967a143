package org.panelbench.spec;

import java.util.Map;

/** The voltages that a control input reads as high and as low, and the current it draws. */
public record Logic(Range highVolts, Range lowVolts, Range inputMa, String source, Map<String, Remark> about)
        implements Section {}
