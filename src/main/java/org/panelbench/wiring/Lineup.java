package org.panelbench.wiring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Supply;
import org.panelbench.wiring.PinMeaning.Likeness;

/**
 * The connectors of several panels that carry the same thing, pin by pin. The first is the baseline.
 *
 * @param name what they carry: "Video", "Backlight 2"
 * @param lacking the panels that have no such connector
 */
public record Lineup(String name, List<Member> members, List<Panel> lacking) {
    public record Member(Panel panel, Connector connector) {}

    /**
     * @param pin null where this connector has no pin of the row's number
     * @param likeness against the baseline's pin
     */
    public record Cell(@Nullable Pin pin, String meaning, Likeness likeness) {}

    /**
     * @param cells one for each member
     * @param likeness the worst between any two of them
     */
    public record Row(int number, List<Cell> cells, Likeness likeness) {}

    private enum Load {
        VIDEO("Video"),
        POWER("Power"),
        BACKLIGHT("Backlight"),
        OTHER("Other");

        private final String label;

        Load(String label) {
            this.label = label;
        }
    }

    private static final Set<Pin.Role> VIDEO_ROLES = EnumSet.of(Pin.Role.DATA, Pin.Role.CLOCK, Pin.Role.PIXEL_DATA);
    private static final Set<Pin.Role> BACKLIGHT_ROLES = EnumSet.of(
            Pin.Role.BACKLIGHT_ENABLE,
            Pin.Role.BACKLIGHT_PWM,
            Pin.Role.BACKLIGHT_ANALOG,
            Pin.Role.BACKLIGHT_STATUS,
            Pin.Role.LED_ANODE,
            Pin.Role.LED_CATHODE);

    /** Of several with one load the largest leads, so that like plugs meet; then the lowest channel, or the controls. */
    private static final Comparator<Connector> MAIN_FIRST = Comparator.<Connector>comparingInt(
                    connector -> -connector.pins().size())
            .thenComparingInt(Lineup::lowestChannel)
            .thenComparing(connector -> !has(connector, BACKLIGHT_ROLES));

    /** Every connector that lists pins is in exactly one lineup, whatever its name and its place in the spec. */
    public static List<Lineup> of(List<Panel> panels) {
        List<Lineup> lineups = new ArrayList<>();
        for (Load load : Load.values()) {
            int most = panels.stream()
                    .mapToInt(panel -> carrying(panel, load).size())
                    .max()
                    .orElse(0);
            for (int place = 0; place < most; place++) {
                List<Member> members = new ArrayList<>();
                List<Panel> lacking = new ArrayList<>();
                for (Panel panel : panels) {
                    List<Connector> connectors = carrying(panel, load);
                    if (place < connectors.size()) {
                        members.add(new Member(panel, connectors.get(place)));
                    } else {
                        lacking.add(panel);
                    }
                }
                lineups.add(new Lineup(load.label + (most > 1 ? " " + (place + 1) : ""), members, lacking));
            }
        }
        return lineups;
    }

    /** A row for each pin number that any member has. */
    public List<Row> rows() {
        return members.stream()
                .flatMap(member -> member.connector.pins().stream())
                .map(Pin::number)
                .distinct()
                .sorted()
                .map(this::row)
                .toList();
    }

    /** "14 of 51 pins differ." */
    public String summary() {
        if (members.size() < 2) {
            return "Nothing to line up with.";
        }
        List<Row> rows = rows();
        long different =
                rows.stream().filter(row -> row.likeness == Likeness.DIFFERENT).count();
        long unknown =
                rows.stream().filter(row -> row.likeness == Likeness.UNKNOWN).count();
        return different + " of " + Numbers.count(rows.size(), "pin") + (different == 1 ? " differs" : " differ")
                + " in meaning" + (unknown == 0 ? "." : "; " + unknown + " could not be compared.");
    }

    private Row row(int number) {
        List<Optional<PinMeaning>> meanings = members.stream()
                .map(member -> member.connector.pin(number).map(pin -> PinMeaning.of(member.panel, pin)))
                .toList();
        List<Cell> cells = IntStream.range(0, members.size())
                .mapToObj(i -> new Cell(
                        members.get(i).connector.pin(number).orElse(null),
                        meanings.get(i).map(PinMeaning::text).orElse("No such pin"),
                        i == 0 ? Likeness.SAME : likeness(meanings.get(0), meanings.get(i))))
                .toList();
        Likeness worst = IntStream.range(0, meanings.size())
                .boxed()
                .flatMap(i -> meanings.subList(0, i).stream().map(other -> likeness(other, meanings.get(i))))
                .max(Comparator.naturalOrder())
                .orElse(Likeness.UNKNOWN);
        return new Row(number, cells, worst);
    }

    private static Likeness likeness(Optional<PinMeaning> one, Optional<PinMeaning> other) {
        if (one.isPresent() && other.isPresent()) {
            return one.get().against(other.get());
        }
        return one.isPresent() == other.isPresent() ? Likeness.SAME : Likeness.DIFFERENT;
    }

    private static List<Connector> carrying(Panel panel, Load load) {
        return panel.connectors().stream()
                .filter(connector -> !connector.pins().isEmpty() && load(panel, connector) == load)
                .sorted(MAIN_FIRST)
                .toList();
    }

    private static Load load(Panel panel, Connector connector) {
        if (has(connector, VIDEO_ROLES)) {
            return Load.VIDEO;
        }
        boolean feedsBacklight = connector.pins().stream()
                .flatMap(pin -> panel.supply(pin.railName()).stream())
                .anyMatch(supply -> supply.feeds() == Supply.Feeds.BACKLIGHT);
        if (feedsBacklight || has(connector, BACKLIGHT_ROLES)) {
            return Load.BACKLIGHT;
        }
        return has(connector, Set.of(Pin.Role.SUPPLY)) ? Load.POWER : Load.OTHER;
    }

    private static boolean has(Connector connector, Set<Pin.Role> roles) {
        return connector.pins().stream().anyMatch(pin -> roles.contains(pin.role()));
    }

    private static int lowestChannel(Connector connector) {
        return connector.pins().stream()
                .map(Pin::channel)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(1);
    }
}
