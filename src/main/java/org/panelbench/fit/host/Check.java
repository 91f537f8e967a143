package org.panelbench.fit.host;

import java.util.List;

/** @param gaps a sentence for each part of the aspect that could not be checked */
public record Check(Aspect aspect, Outcome outcome, List<String> gaps) {}
