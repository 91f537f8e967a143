package org.panelbench.importer.facts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbench.importer.Draft;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.cells.Outline;
import org.panelbench.importer.cells.Passage;
import org.panelbench.importer.cells.Texts;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Place;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Json;
import org.panelbench.spec.Pin;

/** The video link, from the pins that were read and from what the datasheet calls its interface. */
final class LinkFacts {
    private static final Field TYPE = new Field("/link/type", "Link", "Interface");
    private static final Field CHANNELS = new Field("/link/channels", "Link", "Channels or lanes");
    private static final Pattern COUNT = Pattern.compile(
            "\\b(1|2|4|8|16|one|single|two|dual|four|quad)[ -]?(ch\\b|channel|port|lane|pixel ?/ ?clock|link)");
    private static final Pattern LVDS_INTERFACE = Pattern.compile(
            "(?<![\\w./-]|or )(1|2|4|one|single|two|dual|four|quad)[ -]?(?:ch|channels?|ports?)[ -]lvds interface");
    private static final Map<String, Integer> WORDS =
            Map.of("one", 1, "single", 1, "two", 2, "dual", 2, "four", 4, "quad", 4);
    /** Five bits of each colour. */
    private static final int LEAST_RGB_PINS = 15;
    /** Fewer mentions of a link may be in passing. */
    private static final int LEAST_MENTIONS = 3;

    private LinkFacts() {}

    static void read(Outline outline, List<Statement> statements, DraftBuilder draft) {
        List<Pin> pins = pins(draft);
        Statement stated = statements.stream()
                .filter(each -> each.is("interface") && typesIn(each.text()).size() == 1)
                .findFirst()
                .orElse(null);
        Place pinPlace = draft.readings().stream()
                .filter(reading -> reading.pointer().startsWith("/connectors/"))
                .map(Draft.Reading::place)
                .findFirst()
                .orElse(null);
        String type = typeOf(pins, outline);
        if (stated != null && (type == null || typesIn(stated.text()).contains(type))) {
            type = typesIn(stated.text()).get(0);
            TYPE.put(draft, type, stated);
        } else if (stated != null) {
            TYPE.leaveOut(draft, stated, "disagrees with the pins");
            return;
        } else if (type != null && pinPlace != null) {
            fromPins(TYPE, type, pinPlace, draft);
        } else {
            mentioned(outline, draft);
            return;
        }
        int counted = count(type, pins);
        Integer said = stated == null ? null : countIn(stated.text(), type);
        if (stated != null && said != null && (counted == 0 || counted == said)) {
            CHANNELS.put(draft, said, stated);
        } else if (stated != null && said != null) {
            CHANNELS.leaveOut(draft, stated, "disagrees with the pins, which have " + counted);
        } else if (counted > 0 && pinPlace != null) {
            fromPins(CHANNELS, counted, pinPlace, draft);
        } else if (type.equals("lvds")) {
            channelsInProse(outline, draft);
        }
    }

    /** Where neither a table nor the pins tell: "a 2 channel LVDS interface", if no sentence says otherwise. */
    private static void channelsInProse(Outline outline, DraftBuilder draft) {
        Map<Integer, Passage> said = new HashMap<>();
        for (Passage passage : outline.passages()) {
            if (passage.block() instanceof Block.Line line) {
                LVDS_INTERFACE
                        .matcher(Texts.key(line.text()))
                        .results()
                        .forEach(match -> said.putIfAbsent(number(match.group(1)), passage));
            }
        }
        if (said.size() == 1) {
            said.forEach((count, passage) -> put(CHANNELS, count, passage, draft));
        }
    }

    private static void put(Field field, Object value, Passage from, DraftBuilder draft) {
        Place place = from.block().place();
        draft.put(new Draft.Reading(field.pointer(), field.group(), field.label(), place), value, from.source(place));
    }

    /** With the roles that their symbols imply. */
    static List<Pin> pins(DraftBuilder draft) {
        return draft.at("/connectors")
                .valueStream()
                .flatMap(connector -> Json.MAPPER.convertValue(connector, Connector.class).pins().stream())
                .toList();
    }

    private static void fromPins(Field field, Object value, Place place, DraftBuilder draft) {
        draft.put(new Draft.Reading(field.pointer(), field.group(), field.label(), place), value, place.text());
        draft.note(field.pointer(), "Concluded from the pin table.");
    }

    /** Where there are no pins to go by: the one serial link that the datasheet keeps naming. */
    private static void mentioned(Outline outline, DraftBuilder draft) {
        String type = mostMentioned(outline, LEAST_MENTIONS);
        if (type != null) {
            put(TYPE, type, mentions(outline, type).get(0), draft);
            draft.note(TYPE.pointer(), "The only link that the datasheet keeps naming.");
        }
    }

    private static @Nullable String typeOf(List<Pin> pins, Outline outline) {
        boolean pairs = withRole(pins, Pin.Role.DATA) > 0;
        if (withRole(pins, Pin.Role.PIXEL_DATA) >= LEAST_RGB_PINS) {
            return pairs ? null : "rgb";
        }
        if (!pairs) {
            return null;
        }
        List<String> named = typesIn(pins.stream()
                        .map(pin -> pin.symbol() + " " + pin.description())
                        .collect(Collectors.joining(" ")))
                .stream()
                .filter(type -> !type.equals("rgb"))
                .toList();
        if (named.size() == 1) {
            return named.get(0);
        }
        if (named.contains("vbyone") && withRole(pins, Pin.Role.CLOCK) == 0) {
            return "vbyone";
        }
        return withRole(pins, Pin.Role.AUX) > 0 ? "edp" : mostMentioned(outline, 1);
    }

    private static @Nullable String mostMentioned(Outline outline, int least) {
        List<String> often = Vocabulary.family("link").stream()
                .filter(type -> !type.equals("rgb") && mentions(outline, type).size() >= least)
                .toList();
        return often.size() == 1 ? often.get(0) : null;
    }

    private static List<Passage> mentions(Outline outline, String type) {
        return outline.passages().stream()
                .filter(passage -> Vocabulary.says("link " + type, String.join(" ", Identity.lines(passage.block()))))
                .toList();
    }

    /** An LVDS channel has one clock pair, and a lane is one data pair. 0 where the pins do not tell. */
    private static int count(String type, List<Pin> pins) {
        int data = withRole(pins, Pin.Role.DATA);
        int clocks = withRole(pins, Pin.Role.CLOCK);
        if (type.equals("lvds")) {
            return clocks % 2 == 0 && data >= 2 * clocks && data <= 5 * clocks ? clocks / 2 : 0;
        }
        return !type.equals("rgb") && List.of(2, 4, 8, 16, 32).contains(data) ? data / 2 : 0;
    }

    private static @Nullable Integer countIn(String text, String type) {
        Matcher count = COUNT.matcher(Texts.key(text));
        if (!count.find() || type.equals("rgb") || count.group(2).equals("lane") == type.equals("lvds")) {
            return null;
        }
        return number(count.group(1));
    }

    private static int number(String word) {
        return WORDS.containsKey(word) ? WORDS.get(word) : Integer.parseInt(word);
    }

    private static int withRole(List<Pin> pins, Pin.Role role) {
        return (int) pins.stream().filter(pin -> pin.role() == role).count();
    }

    /** "RGB" beside a serial link names its colours. */
    private static List<String> typesIn(String text) {
        List<String> types = Vocabulary.family("link").stream()
                .filter(type -> Vocabulary.says("link " + type, text))
                .toList();
        return types.size() > 1
                ? types.stream().filter(type -> !type.equals("rgb")).toList()
                : types;
    }
}
