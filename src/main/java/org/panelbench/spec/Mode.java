package org.panelbench.spec;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One timing table. Clock and horizontal figures are per channel, as datasheets print them.
 *
 * @param pixelsPerClock see {@link Panel#pixelsPerClock}
 * @param hActive the active clocks per line as printed; the display's resolution is what counts
 * @param hSyncPlusBack where the panel counts a fixed time from the start of the sync to the picture
 * @param hBlankMultiple 2 where the horizontal blanking must be even
 * @param deOnly the panel ignores the sync signals, so only the whole blanking matters
 */
public record Mode(
        String name,
        @Nullable Integer pixelsPerClock,
        boolean deOnly,
        Range clockMHz,
        Range refreshHz,
        Range lineKHz,
        @Nullable Integer hActive,
        Range hTotal,
        Range hBlank,
        Range hFront,
        Range hSync,
        Range hBack,
        @Nullable Integer hSyncPlusBack,
        @Nullable Integer hBlankMultiple,
        @Nullable Polarity hSyncPolarity,
        @Nullable Integer vActive,
        Range vTotal,
        Range vBlank,
        Range vFront,
        Range vSync,
        Range vBack,
        @Nullable Integer vSyncPlusBack,
        @Nullable Polarity vSyncPolarity,
        List<String> notes,
        String source,
        Map<String, Remark> about)
        implements Section {

    public Mode {
        name = name.isEmpty() ? "Default" : name;
        Require.between("pixelsPerClock", pixelsPerClock, 1, 64);
        Require.positive("hBlankMultiple", hBlankMultiple);
        Require.between("hSyncPlusBack", hSyncPlusBack, 1, 65_535);
        Require.between("vSyncPlusBack", vSyncPlusBack, 1, 65_535);
        Require.positive("hActive", hActive);
        Require.positive("vActive", vActive);
    }
}
