package org.panelbench.fit.host;

import java.util.List;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Link;

/** The kind of interface, and its width. */
final class LinkRules {
    private LinkRules() {}

    /** False where they differ, which makes every other comparison pointless. */
    static boolean sameInterface(Tally tally) {
        Link.Type sent = tally.host.transmitter().type();
        Link.Type taken = tally.panel.link().type();
        if (sent == null || taken == null) {
            tally.stated(Aspect.INTERFACE, "the interface", sent != null, taken != null);
        } else if (sent != taken) {
            String message =
                    "The host sends %s, but %s takes %s. Variants of one model can differ in this, so check that the datasheet has the panel's whole part number."
                            .formatted(sent.label(), tally.panel.model(), taken.label());
            tally.add(Aspect.INTERFACE, Finding.error("host.interface", message).at(new Finding.Value("link.type")));
            return false;
        } else if (sent == Link.Type.OTHER) {
            tally.unchecked(Aspect.INTERFACE, "Both name their interface only as \"other\".");
        } else {
            tally.passed(Aspect.INTERFACE);
            tally.set("Interface", tally.panel.link().text());
        }
        return true;
    }

    /** False where the host cannot feed the panel's channels, so that no timing can work. */
    static boolean channels(Tally tally) {
        Link link = tally.panel.link();
        List<Integer> offered = tally.host.transmitter().channels();
        Integer needed = link.channels();
        if (link.type() == Link.Type.RGB) {
            tally.notApplicable(Aspect.CHANNELS);
        } else if (tally.stated(
                Aspect.CHANNELS, "the number of channels or lanes", !offered.isEmpty(), needed != null)) {
            if (!offered.contains(needed)) {
                String message = "%s needs %s, but the host drives %s."
                        .formatted(tally.panel.model(), link.text().replaceFirst(".*, ", ""), Tally.anyOf(offered));
                tally.add(
                        Aspect.CHANNELS,
                        Finding.error("host.channels", message).at(new Finding.Value("link.channels")));
                return false;
            }
            tally.passed(Aspect.CHANNELS);
        }
        return true;
    }
}
