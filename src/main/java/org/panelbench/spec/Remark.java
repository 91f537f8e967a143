package org.panelbench.spec;

import org.jspecify.annotations.Nullable;

/**
 * Where a value came from and how far it can be trusted.
 *
 * @param status null for a value that is plainly stated, or plainly absent ("not stated")
 */
public record Remark(String source, String note, @Nullable Status status) {
    public static final Remark NONE = new Remark("", "", null);

    public enum Status {
        /** The datasheet says TBD. A number beside it is provisional. */
        TBD("TBD"),
        NOT_APPLICABLE("not applicable"),
        /** Concluded from other statements, as the note explains. */
        INFERRED("inferred"),
        /** Read by the importer and not yet confirmed by a person. */
        UNREVIEWED("unreviewed");

        private final String label;

        Status(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** What to show in place of a value that is absent. */
    public String absence() {
        return status == Status.TBD || status == Status.NOT_APPLICABLE ? status.label() : "not stated";
    }

    /** A value's text, followed by its status where it has one: "135 (TBD)". */
    public String mark(String value) {
        return status == null ? value : value + " (" + status.label() + ")";
    }

    Remark over(Remark wider) {
        return new Remark(
                source.isEmpty() ? wider.source : source,
                note.isEmpty() ? wider.note : note,
                status == null ? wider.status : status);
    }

    Remark withSource(String fallback) {
        return source.isEmpty() ? new Remark(fallback, note, status) : this;
    }
}
