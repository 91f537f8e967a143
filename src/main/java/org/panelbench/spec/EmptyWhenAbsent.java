package org.panelbench.spec;

/** A record that reads as one with nothing stated, not as null, where a file leaves it out. */
public interface EmptyWhenAbsent {}
