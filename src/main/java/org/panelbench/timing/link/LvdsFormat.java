package org.panelbench.timing.link;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Link;
import org.panelbench.timing.link.Slot.Signal;

/** A mapping at a depth. At six bits the two mappings are one, which Linux calls jeida-18. */
public enum LvdsFormat {
    @JsonProperty("jeida-18")
    JEIDA_18(Link.Mapping.JEIDA, 6, 0),
    @JsonProperty("vesa-24")
    VESA_24(Link.Mapping.VESA, 8, 0, 6),
    @JsonProperty("jeida-24")
    JEIDA_24(Link.Mapping.JEIDA, 8, 2, 0),
    @JsonProperty("vesa-30")
    VESA_30(Link.Mapping.VESA, 10, 0, 6, 8),
    @JsonProperty("jeida-30")
    JEIDA_30(Link.Mapping.JEIDA, 10, 4, 2, 0);

    private final Link.Mapping mapping;
    private final int bitsPerColor;

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList makes unmodifiable lists.
    private final List<List<Slot>> pairs;

    /**
     * @param base the lowest of the six bits on pairs 0 to 2
     * @param extras the lower of the two bits on each further pair
     */
    LvdsFormat(Link.Mapping mapping, int bitsPerColor, int base, int... extras) {
        this.mapping = mapping;
        this.bitsPerColor = bitsPerColor;
        // Built from each pair's last slot to its first, in which order the bits simply count up.
        List<Slot> slots = new ArrayList<>(colourBits(base, 6));
        Stream.of(Signal.HS, Signal.VS, Signal.DE).forEach(signal -> slots.add(new Slot(signal, 0)));
        for (int lowest : extras) {
            slots.addAll(colourBits(lowest, 2));
            slots.add(new Slot(Signal.RESERVED, 0));
        }
        int size = LinkRates.LVDS_SLOTS;
        pairs = IntStream.range(0, slots.size() / size)
                .mapToObj(pair -> IntStream.rangeClosed(1, size)
                        .mapToObj(i -> slots.get((pair + 1) * size - i))
                        .toList())
                .toList();
    }

    /** Empty at a depth other than 6, 8 or 10 bits. */
    public static Optional<LvdsFormat> of(Link.Mapping mapping, int bitsPerColor) {
        return Stream.of(values())
                .filter(format ->
                        format.bitsPerColor == bitsPerColor && (bitsPerColor == 6 || format.mapping == mapping))
                .findFirst();
    }

    /** From a name such as "vesa-24", in any case. NS and SPWG are VESA. */
    public static LvdsFormat named(String name) {
        String id = name.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(ns|spwg)", "vesa")
                .replaceFirst("^(vesa|jeida)[-_ ]?", "$1-")
                .replace("vesa-18", "jeida-18");
        return Stream.of(values())
                .filter(format -> format.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInput("\"" + name + "\" is no LVDS format. Choose from "
                        + Stream.of(values()).map(LvdsFormat::id).collect(Collectors.joining(", ")) + "."));
    }

    public Link.Mapping mapping() {
        return mapping;
    }

    public int bitsPerColor() {
        return bitsPerColor;
    }

    /** Each data pair's slots, the first sent first. */
    public List<List<Slot>> pairs() {
        return pairs;
    }

    /** "vesa-24". */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String label() {
        return this == JEIDA_18 ? "6-bit" : mapping + " " + bitsPerColor + "-bit";
    }

    /** One seven-bit word for each pair, with the first slot as its top bit. */
    public List<Integer> pack(Levels colour) {
        Levels pixel = colour.at(bitsPerColor);
        return pairs.stream()
                .map(pair ->
                        pair.stream().mapToInt(slot -> slot.value(pixel)).reduce(0, (word, bit) -> word << 1 | bit))
                .toList();
    }

    /** What a receiver reads. A pair that is not sent reads as zeros, and one too many is ignored. */
    public Levels unpack(List<Integer> words) {
        return new Levels(read(Signal.RED, words), read(Signal.GREEN, words), read(Signal.BLUE, words), bitsPerColor);
    }

    private int read(Signal colour, List<Integer> words) {
        int level = 0;
        for (int pair = 0; pair < Math.min(words.size(), pairs.size()); pair++) {
            for (int i = 0; i < LinkRates.LVDS_SLOTS; i++) {
                Slot slot = pairs.get(pair).get(i);
                if (slot.signal() == colour) {
                    level |= (words.get(pair) >> (LinkRates.LVDS_SLOTS - 1 - i) & 1) << slot.bit();
                }
            }
        }
        return level;
    }

    private static List<Slot> colourBits(int lowest, int count) {
        return Stream.of(Signal.RED, Signal.GREEN, Signal.BLUE)
                .flatMap(colour -> IntStream.range(lowest, lowest + count).mapToObj(bit -> new Slot(colour, bit)))
                .toList();
    }
}
