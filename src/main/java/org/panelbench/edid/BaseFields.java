package org.panelbench.edid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Size;

/** Reads the first block: E-EDID 1.4, section 3. */
final class BaseFields {
    static final int MAKER = 0x08;
    static final int PRODUCT = 0x0A;
    static final int SERIAL = 0x0C;
    static final int WEEK = 0x10;

    private static final int VERSION = 0x12;
    private static final int MODEL_YEAR = 0xFF;
    private static final int FIRST_YEAR = 1990;
    private static final int SIZE_ROUNDING_MM = 20;
    private static final List<String> INTERFACES = List.of("", "DVI", "HDMI-a", "HDMI-b", "MDDI", "DisplayPort");
    private static final List<String> FEATURES = List.of(
            "continuous frequency", "first timing is native", "sRGB", "", "", "active-off", "suspend", "standby");
    private static final int ESTABLISHED = 0x23;
    private static final List<String> ESTABLISHED_MODES =
            List.of(("720×400@70 720×400@88 640×480@60 640×480@67 640×480@72 640×480@75 800×600@56 800×600@60 "
                            + "800×600@72 800×600@75 832×624@75 1024×768i@87 1024×768@60 1024×768@70 1024×768@75 1280×1024@75 1152×870@75")
                    .split(" "));
    private static final double[] HEIGHT_PER_WIDTH = {10.0 / 16, 3.0 / 4, 4.0 / 5, 9.0 / 16};

    private final Decoding edid;

    BaseFields(Decoding edid) {
        this.edid = edid;
    }

    void read() {
        identity();
        picture();
        listedModes();
        descriptors().forEach(offset -> DisplayDescriptors.read(edid, offset));
        edid.group("End of block 0");
        edid.add("Extension blocks", String.valueOf(edid.at(Decoding.EXTENSION_COUNT)), Decoding.EXTENSION_COUNT, 1);
        edid.checksum(0);
    }

    String maker() {
        return PnpIds.letters(edid.at(MAKER) << 8 | edid.at(MAKER + 1));
    }

    Optional<String> model() {
        List<String> free = texts(Descriptors.FREE_TEXT);
        String product = String.join(
                        "", texts(Descriptors.PRODUCT_NAME).stream().distinct().toList())
                .strip();
        if (product.isEmpty()) {
            return partNumber(free);
        }
        // A long name as WrittenName lays it out, in an EDID without a product code.
        boolean runsOn =
                edid.word(PRODUCT) == 0 && free.size() > 1 && free.get(0).equals(product);
        return Optional.of(runsOn ? String.join("", free) : withoutMaker(product));
    }

    /** Monitors often put the brand before the model. */
    private String withoutMaker(String product) {
        String[] words = product.split(" +", 2);
        boolean branded = words.length == 2
                && words[1].matches(".*\\d.*")
                && (words[0].equals(maker()) || PnpIds.of(words[0]).contains(maker()));
        return branded ? words[1] : product;
    }

    private static Optional<String> partNumber(List<String> texts) {
        return texts.stream()
                // Some system makers put their own part number and a byte of flags before the panel's.
                .map(text -> text.strip().replaceFirst("^\\w{5}·", ""))
                .filter(text -> text.matches("(?=.*\\d.*\\d)\\w[\\w ./-]{5,}"))
                .reduce((earlier, later) -> later);
    }

    @Nullable
    Integer bitsPerColor() {
        int code = edid.at(BaseBlock.INPUT) >> 4 & 7;
        return digital14() && code >= 1 && code <= BaseBlock.DEPTHS.size() ? BaseBlock.DEPTHS.get(code - 1) : null;
    }

    Map<String, List<Double>> chromaticity() {
        Map<String, List<Double>> points = new LinkedHashMap<>();
        for (int i = 0; i < BaseBlock.COLOURS.size(); i++) {
            double x = BaseBlock.coordinate("x", 2 * i).read(edid.bytes, 0);
            double y = BaseBlock.coordinate("y", 2 * i + 1).read(edid.bytes, 0);
            if (x > 0 && y > 0) {
                points.put(BaseBlock.COLOURS.get(i), List.of(x, y));
            }
        }
        return points;
    }

    boolean agrees(Size imageMm) {
        double width = BaseBlock.WIDTH.read(edid.bytes, 0);
        double height = BaseBlock.HEIGHT.read(edid.bytes, 0);
        return width == 0
                || height == 0
                || (Math.abs(width - imageMm.h()) <= SIZE_ROUNDING_MM
                        && Math.abs(height - imageMm.v()) <= SIZE_ROUNDING_MM);
    }

    private void identity() {
        edid.group("Product");
        edid.add("Header", "EDID", 0, 8);
        edid.add(
                "Maker",
                maker()
                        + PnpIds.name(maker())
                                .filter(name -> !name.equals(maker()))
                                .map(name -> " (" + name + ")")
                                .orElse(""),
                MAKER,
                2);
        edid.add("Product code", "0x%04X (%s)".formatted(edid.word(PRODUCT), edid.word(PRODUCT)), PRODUCT, 2);
        long serial = edid.word(SERIAL) | (long) edid.word(SERIAL + 2) << 16;
        edid.add("Serial number", serial == 0 ? "not given" : "0x%08X (%s)".formatted(serial, serial), SERIAL, 4);
        int week = edid.at(WEEK);
        String within = week == MODEL_YEAR ? "model year " : week == 0 ? "" : "week " + week + " of ";
        edid.add("Date of manufacture", within + (FIRST_YEAR + edid.at(WEEK + 1)), WEEK, 2);
        edid.add("EDID version", edid.at(VERSION) + "." + edid.at(VERSION + 1), VERSION, 2);
    }

    private void picture() {
        edid.group("Picture");
        edid.add("Input", input(), BaseBlock.INPUT, 1);
        int size = BaseBlock.WIDTH.low().offset();
        boolean sized = edid.at(size) > 0 && edid.at(size + 1) > 0;
        edid.add("Screen size", sized ? edid.at(size) + " × " + edid.at(size + 1) + " cm" : "not given", size, 2);
        int gamma = edid.at(BaseBlock.GAMMA);
        edid.add("Gamma", gamma == 0xFF ? "not given" : Numbers.fixed((gamma + 100) / 100.0, 2), BaseBlock.GAMMA, 1);
        edid.add(
                "Features",
                list(IntStream.range(0, Byte.SIZE)
                        .filter(bit -> (edid.at(BaseBlock.FEATURES) >> bit & 1) == 1)
                        .mapToObj(this::feature)),
                BaseBlock.FEATURES,
                1);
        for (int i = 0; i < BaseBlock.COLOURS.size(); i++) {
            String colour = BaseBlock.COLOURS.get(i);
            List<Double> point = chromaticity().get(colour);
            edid.add(
                    "Chromaticity, " + colour,
                    point == null
                            ? "not given"
                            : "x " + Numbers.fixed(point.get(0), 4) + ", y " + Numbers.fixed(point.get(1), 4),
                    Field.offsets(0, BaseBlock.coordinate("x", 2 * i), BaseBlock.coordinate("y", 2 * i + 1)));
        }
    }

    /** The two lowest bits meant something else before version 1.4. */
    private String feature(int bit) {
        return bit < 2 && edid.at(VERSION + 1) < 4
                ? List.of("GTF", "first timing is preferred").get(bit)
                : FEATURES.get(bit);
    }

    private String input() {
        int input = edid.at(BaseBlock.INPUT);
        Integer bits = bitsPerColor();
        return list(Stream.of(
                (input & BaseBlock.DIGITAL) == 0 ? "analog" : "digital",
                bits == null ? "" : bits + " bits per colour",
                digital14() && (input & 15) < INTERFACES.size() ? INTERFACES.get(input & 15) : ""));
    }

    private boolean digital14() {
        return (edid.at(BaseBlock.INPUT) & BaseBlock.DIGITAL) != 0 && edid.at(VERSION + 1) >= 4;
    }

    private void listedModes() {
        edid.group("Listed modes");
        edid.add(
                "Established timings",
                list(IntStream.range(0, ESTABLISHED_MODES.size())
                        .filter(i -> (edid.at(ESTABLISHED + i / 8) << i % 8 & 0x80) != 0)
                        .mapToObj(ESTABLISHED_MODES::get)),
                ESTABLISHED,
                3);
        edid.add(
                "Standard timings",
                list(IntStream.range(0, 8)
                        .map(i -> BaseBlock.STANDARD_TIMINGS + 2 * i)
                        .filter(offset -> edid.at(offset) > 1)
                        .mapToObj(this::standardTiming)),
                BaseBlock.STANDARD_TIMINGS,
                16);
    }

    private String standardTiming(int offset) {
        int width = (edid.at(offset) + 31) * 8;
        int aspect = edid.at(offset + 1) >> 6;
        double ratio = aspect == 0 && edid.at(VERSION + 1) < 3 ? 1 : HEIGHT_PER_WIDTH[aspect];
        return width + "×" + (int) (width * ratio) + "@" + ((edid.at(offset + 1) & 63) + 60);
    }

    private List<String> texts(int tag) {
        return descriptors()
                .filter(offset -> edid.word(offset) == 0 && edid.at(offset + Descriptors.TAG) == tag)
                .mapToObj(offset -> DisplayDescriptors.spacedText(edid, offset))
                .filter(text -> text.chars().anyMatch(Character::isLetterOrDigit))
                .toList();
    }

    private static IntStream descriptors() {
        return IntStream.range(0, 4).map(i -> BaseBlock.DESCRIPTORS + i * Descriptors.LENGTH);
    }

    private static String list(Stream<String> parts) {
        String text = parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
        return text.isEmpty() ? "none" : text;
    }
}
