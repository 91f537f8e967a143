package org.panelbench.capture.judge;

/** Only the first is a pass. */
public enum Verdict {
    WITHIN("within limits"),
    NO_LIMIT("no limit stated"),
    NOT_PROBED("not probed"),
    NOT_CAPTURED("not captured"),
    NOT_MEASURABLE("not measurable"),
    TOO_CLOSE("too close to call"),
    VIOLATED("violated");

    private final String title;

    Verdict(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
