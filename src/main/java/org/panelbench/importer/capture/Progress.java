package org.panelbench.importer.capture;

/** Hears how far a reading has come, on the thread that reads. */
@FunctionalInterface
public interface Progress {
    Progress NONE = fraction -> {};

    /** @param fraction from 0 to 1 */
    void reached(double fraction);
}
