package org.panelbench.importer.timing;

/** A figure of a timing mode. */
enum Field {
    CLOCK("clockMHz", "Clock", 1, 3000),
    REFRESH("refreshHz", "Refresh rate", 1, 600),
    LINE("lineKHz", "Line rate", 1, 2000),
    H_ACTIVE("hActive", "Horizontal active", 60, 16_384),
    H_TOTAL("hTotal", "Horizontal total", 60, 20_000),
    H_BLANK("hBlank", "Horizontal blanking", 0, 10_000),
    H_FRONT("hFront", "Horizontal front porch", 0, 10_000),
    H_SYNC("hSync", "Horizontal sync", 0, 10_000),
    H_BACK("hBack", "Horizontal back porch", 0, 10_000),
    H_LEAD("hSyncPlusBack", "Horizontal sync plus back porch", 1, 10_000),
    V_ACTIVE("vActive", "Vertical active", 60, 10_000),
    V_TOTAL("vTotal", "Vertical total", 60, 20_000),
    V_BLANK("vBlank", "Vertical blanking", 0, 10_000),
    V_FRONT("vFront", "Vertical front porch", 0, 10_000),
    V_SYNC("vSync", "Vertical sync", 0, 10_000),
    V_BACK("vBack", "Vertical back porch", 0, 10_000),
    V_LEAD("vSyncPlusBack", "Vertical sync plus back porch", 1, 10_000);

    final String member;
    final String label;
    /** No panel has a value outside these, so one that is was misread. */
    final int lowest;

    final int highest;

    Field(String member, String label, int lowest, int highest) {
        this.member = member;
        this.label = label;
        this.lowest = lowest;
        this.highest = highest;
    }

    /** @param axis "H" or "V" */
    static Field of(String axis, String part) {
        return valueOf(axis + "_" + part);
    }

    boolean isCount() {
        return compareTo(H_ACTIVE) >= 0;
    }

    /** Whether a spec holds one whole number here, not a range. */
    boolean isSingle() {
        return isActive() || this == H_LEAD || this == V_LEAD;
    }

    boolean isActive() {
        return this == H_ACTIVE || this == V_ACTIVE;
    }
}
