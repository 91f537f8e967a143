package org.panelbench.timing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbench.timing.PastedTiming.Word;

/** Timings written as named values: a devicetree node, or the initialiser of a drm_display_mode. */
final class TimingProperties {
    private static final List<String> PARTS = List.of(
            "hactive",
            "hfront-porch",
            "hsync-len",
            "hback-porch",
            "vactive",
            "vfront-porch",
            "vsync-len",
            "vback-porch");
    private static final Pattern PROPERTY = Pattern.compile(
            "(?<![\\w-])([\\w-]++)\\s*+=\\s*+(<[^<>;=]*+>|[^;,{}=\\n]*+)|[{}]|\\b(interlaced|doublescan|DRM_MODE_FLAG_INTERLACE|DRM_MODE_FLAG_DBLSCAN)\\b");
    private static final Pattern SCAN_FLAG = Pattern.compile("DRM_MODE_FLAG_(?:INTERLACE|DBLSCAN)");
    private static final Pattern NATIVE = Pattern.compile("native-mode\\s*+=\\s*+<\\s*+&(\\w++)");
    private static final String SCAN = "not progressive";

    /** The properties directly inside one pair of braces. */
    private record Block(Word start, Map<String, Word> values) {
        Word get(String name) {
            Word value = values.get(name);
            if (value == null) {
                throw start.fault("the timing that starts here has no " + name + ".");
            }
            return value;
        }

        boolean devicetree() {
            return PARTS.stream().anyMatch(values::containsKey);
        }

        boolean timing() {
            return devicetree() || Modelines.EDGES.stream().anyMatch(values::containsKey);
        }
    }

    private TimingProperties() {}

    static Optional<Offer> read(String text) {
        List<Block> blocks = blocks(text).stream().filter(Block::timing).toList();
        if (blocks.isEmpty()) {
            return Optional.empty();
        }
        Optional<Block> named = nativeMode(text, blocks);
        Block block = named.orElse(blocks.get(0));
        if (block.values.containsKey(SCAN)) {
            throw block.get(SCAN).notProgressive();
        }
        return Optional.of(PastedTiming.offer(
                block.devicetree() ? "Devicetree" : "drm_display_mode",
                block.devicetree() ? devicetree(block) : initialiser(block),
                block.start,
                blocks.size(),
                named.isPresent() ? "native" : "first"));
    }

    private static Optional<Block> nativeMode(String text, List<Block> blocks) {
        return NATIVE.matcher(text)
                .results()
                .findFirst()
                .flatMap(label -> Pattern.compile("\\b" + label.group(1) + "\\s*+:[^{;]{0,200}+\\{")
                        .matcher(text)
                        .results()
                        .findFirst())
                .flatMap(node -> blocks.stream()
                        .filter(block -> block.start.offset() == node.end() - 1)
                        .findFirst());
    }

    private static List<Block> blocks(String text) {
        List<Block> all = new ArrayList<>();
        Deque<Block> open = new ArrayDeque<>();
        for (Matcher found = PROPERTY.matcher(text); found.find(); ) {
            Word word = new Word(found.group(), text, found.start());
            if (word.text().equals("}")) {
                open.poll();
                continue;
            }
            if (open.isEmpty() || word.text().equals("{")) {
                open.push(new Block(word, new HashMap<>()));
                all.add(open.element());
            }
            Map<String, Word> values = open.element().values;
            if (found.group(3) != null || SCAN_FLAG.matcher(word.text()).find()) {
                values.put(SCAN, word);
            } else if (found.group(1) != null) {
                String name = found.group(1);
                boolean repeated = values.put(name, new Word(found.group(2), text, found.start())) != null;
                if (repeated && (PARTS.contains(name) || Modelines.EDGES.contains(name) || name.startsWith("clock"))) {
                    throw word.fault(name + " is given twice.");
                }
            }
        }
        return all;
    }

    private static VideoTiming devicetree(Block block) {
        Word clock = block.get("clock-frequency");
        int[] parts = PARTS.stream()
                .mapToInt(name -> block.get(name).count(name, typical(name, block.get(name))))
                .toArray();
        return new VideoTiming(
                clock.clock(typical("clock-frequency", clock) / 1e6, "Hz"),
                parts[0],
                parts[1],
                parts[2],
                parts[3],
                parts[4],
                parts[5],
                parts[6],
                parts[7]);
    }

    private static double typical(String name, Word value) {
        String text = value.text().strip();
        if (!text.startsWith("<") || !text.endsWith(">")) {
            throw value.fault(
                    "%s must be written as <value> or <min typ max>, not %s.".formatted(name, value.quoted()));
        }
        double[] cells = Pattern.compile("\\([^()]*+\\)|\\S++")
                .matcher(text.substring(1, text.length() - 1))
                .results()
                .mapToDouble(cell -> sum(cell.group().replaceAll("^\\((.*)\\)$", "$1"), value))
                .toArray();
        if (cells.length != 1 && cells.length != 3) {
            throw value.fault(
                    "%s has %s values. It takes one, or three as <min typ max>.".formatted(name, cells.length));
        }
        if (cells.length == 3 && (cells[0] > cells[1] || cells[1] > cells[2])) {
            throw value.fault("%s is %s, which is not in the order <min typ max>.".formatted(name, value.quoted()));
        }
        return cells[cells.length / 2];
    }

    private static VideoTiming initialiser(Block block) {
        Word clock = block.get("clock");
        return Modelines.timing(
                clock.clock(sum(clock.text(), clock) / 1e3, "kHz"),
                Modelines.EDGES.stream().map(block::get).toList(),
                word -> sum(word.text(), word));
    }

    /** Both languages write whole numbers as C does, where a leading zero means octal. */
    private static double sum(String terms, Word place) {
        try {
            return Arrays.stream(terms.split("\\+", -1))
                    .mapToDouble(term -> Long.decode(term.strip().replaceFirst("[uUlL]{1,3}$", "")))
                    .sum();
        } catch (NumberFormatException e) {
            throw place.fault(
                    place.quoted() + " is not a whole number or a sum of them. Write out macros and other arithmetic.");
        }
    }
}
