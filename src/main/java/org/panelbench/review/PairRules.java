package org.panelbench.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Finding.Severity;
import org.panelbench.spec.Link;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Pin.Role;
import org.panelbench.spec.Polarity;

/** Differential pairs: each has both sides, and together they carry the stated channels and bit depth. */
final class PairRules {
    private static final int BITS_PER_PAIR = 7;
    private static final int SYNC_BITS = 3;

    private PairRules() {}

    /** The differential pins of one LVDS channel, or of a whole link that has only lanes. */
    private record Channel(Connector connector, List<Pin> pins) {
        List<Integer> lanes() {
            return pins.stream()
                    .filter(pin -> pin.role() == Role.DATA)
                    .map(Pin::lane)
                    .filter(Objects::nonNull)
                    .distinct()
                    .sorted()
                    .toList();
        }

        String name() {
            Integer number = pins.get(0).channel();
            return number == null ? connector.name() : "channel " + number;
        }
    }

    static void check(Review review) {
        List<Channel> channels = new ArrayList<>();
        for (Connector connector : review.panel().connectors()) {
            PinRules.group(
                            connector,
                            pin -> pin.role().isDifferential(),
                            pin -> Arrays.asList(pin.role(), pin.channel(), pin.lane()))
                    .values()
                    .forEach(pair -> sides(review, connector, pair));
            PinRules.group(
                            connector,
                            pin -> pin.role().isDifferential(),
                            pin -> Objects.requireNonNullElse(pin.channel(), 1))
                    .values()
                    .forEach(pins -> channels.add(new Channel(connector, pins)));
        }
        Link link = review.panel().link();
        if (link.type() == Link.Type.RGB || review.panel().pins().findAny().isEmpty()) {
            return;
        }
        if (link.type() == null
                || link.channels() == null
                || channels.stream().allMatch(channel -> channel.lanes().isEmpty())) {
            review.couldNotCheck("pairs against the link's channels");
        } else if (link.type() == Link.Type.LVDS) {
            count(review, link.channels(), channels.size(), "channel");
            channels.forEach(channel -> clock(review, channel));
            depth(review, channels);
        } else {
            count(
                    review,
                    link.channels(),
                    channels.stream()
                            .mapToInt(channel -> channel.lanes().size())
                            .sum(),
                    "lane");
        }
    }

    private static void sides(Review review, Connector connector, List<Pin> pair) {
        if (pair.stream().anyMatch(pin -> pin.polarity() == null || (pin.role() == Role.DATA && pin.lane() == null))) {
            review.couldNotCheck("pairs whose lane or polarity is not stated");
            return;
        }
        long sides = pair.stream().map(Pin::polarity).distinct().count();
        if (sides == 2 && pair.size() == 2) {
            return;
        }
        List<Integer> numbers = PinRules.numbers(pair);
        boolean partial = pair.size() == 1 && !PinRules.gaps(connector).isEmpty();
        String symbols = Review.list(pair.stream().map(Pin::symbol).toList());
        String missing = pair.get(0).polarity() == Polarity.POSITIVE ? "negative" : "positive";
        review.add(
                partial ? Severity.WARNING : Severity.ERROR,
                sides == 1 ? "pair-without-partner" : "pair-repeated",
                new Finding.Pins(connector.name(), numbers),
                PinRules.place(connector, numbers) + ": "
                        + (sides == 1
                                ? "no " + missing + " partner is listed for " + symbols
                                : symbols + " all belong to one pair")
                        + ".");
    }

    private static void count(Review review, int stated, int listed, String noun) {
        if (stated != listed) {
            review.warning(
                    "channel-count",
                    "link.channels",
                    "The link has %s, but the pin tables list %s.".formatted(Numbers.count(stated, noun), listed));
        }
    }

    private static void clock(Review review, Channel channel) {
        if (channel.pins().stream().noneMatch(pin -> pin.role() == Role.CLOCK)) {
            review.add(
                    Severity.WARNING,
                    "no-clock-pair",
                    new Finding.Pins(channel.connector().name(), PinRules.numbers(channel.pins())),
                    "The pin table lists data pairs for " + channel.name() + ", but no clock pair.");
        }
    }

    private static void depth(Review review, List<Channel> channels) {
        Integer bits = review.panel().display().bitsPerColor();
        if (bits == null) {
            review.couldNotCheck("pairs against bit depth");
            return;
        }
        int needed = (3 * bits + SYNC_BITS + BITS_PER_PAIR - 1) / BITS_PER_PAIR;
        String need = "%s-bit colour needs %s per channel".formatted(bits, Numbers.count(needed, "data pair"));
        for (Channel channel : channels) {
            if (channel.lanes().size() < needed) {
                review.add(
                        Severity.WARNING,
                        "too-few-pairs",
                        new Finding.Pins(channel.connector().name(), PinRules.numbers(channel.pins())),
                        "%s, but %s lists %s."
                                .formatted(need, channel.name(), channel.lanes().size()));
            }
        }
        for (Connector connector : review.panel().connectors()) {
            List<Pin> extra = channels.stream()
                    .filter(channel -> channel.connector().equals(connector))
                    .flatMap(channel -> beyond(channel, needed))
                    .toList();
            if (!extra.isEmpty()) {
                List<Integer> numbers = PinRules.numbers(extra);
                review.add(
                        Severity.WARNING,
                        "extra-pair",
                        new Finding.Pins(connector.name(), numbers),
                        "%s, but more are listed: %s on %s."
                                .formatted(
                                        need,
                                        Review.list(
                                                extra.stream().map(Pin::symbol).toList()),
                                        PinRules.place(connector, numbers)));
            }
        }
    }

    private static Stream<Pin> beyond(Channel channel, int needed) {
        List<Integer> lanes = channel.lanes();
        return channel.pins().stream()
                .filter(pin -> pin.role() == Role.DATA && pin.lane() != null && lanes.indexOf(pin.lane()) >= needed);
    }
}
