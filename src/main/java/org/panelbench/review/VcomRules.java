package org.panelbench.review;

import org.panelbench.spec.Vcom;

/** The VCOM procedure: a byte printed twice is the same both times. */
final class VcomRules {
    private VcomRules() {}

    static void check(Review review) {
        Vcom vcom = review.panel().vcom();
        for (int i = 0; i < vcom.steps().size(); i++) {
            Vcom.Step step = vcom.steps().get(i);
            if (step.dataBits().isEmpty() || step.dataHex().isEmpty()) {
                continue;
            }
            int bits = Integer.parseInt(step.dataBits(), 2);
            if (bits != Integer.decode(step.dataHex())) {
                review.warning(
                        "vcom-byte",
                        "vcom.steps",
                        "VCOM step %s prints the bits %s (0x%02X) beside %s.%s Ask the maker which is meant."
                                .formatted(
                                        i + 1,
                                        step.dataBits(),
                                        bits,
                                        step.dataHex(),
                                        step.nonVolatile() ? " The step writes to non-volatile memory." : ""));
            }
        }
        String strap = vcom.writeProtectStrap();
        if (!strap.isEmpty() && review.panel().strap(strap).isEmpty()) {
            review.warning(
                    "unknown-strap",
                    "vcom.writeProtectStrap",
                    "The VCOM procedure needs the strap " + strap + ", which the spec does not describe.");
        }
    }
}
