package org.panelbench.importer.capture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.importer.capture.VcdHeader.Kind;
import org.panelbench.importer.capture.VcdHeader.Variable;
import org.panelbench.library.FileFaults;
import org.panelbench.library.FileTypes;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;

/** Reads a value change dump: each bit becomes a logic channel, and each real an analogue one. */
final class Vcd {
    private static final Set<String> BRACKETS = Set.of("$dumpvars", "$dumpall", "$dumpon", "$dumpoff", "$end");

    private final Path file;
    private final VcdWords words;
    private final double tickS;
    private final double resolutionS;
    private final List<VcdTrace> traces = new ArrayList<>();
    private final Map<String, List<VcdTrace>> byCode = new HashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private long tick;
    private int kept;

    private Vcd(Path file, VcdWords words, @Nullable Double stepS) throws IOException {
        this.file = file;
        this.words = words;
        VcdHeader header = VcdHeader.read(words);
        if (header.tickS() > 0) {
            tickS = header.tickS();
        } else if (stepS != null) {
            tickS = stepS;
        } else {
            throw new NoTimeBase(
                    file + ": there is no $timescale, so its times have no unit. Give that time to open it.");
        }
        resolutionS = Math.max(tickS, header.stepS());
        declare(header.variables());
    }

    static boolean accepts(Path file) {
        return FileTypes.extension(file).equals("vcd");
    }

    static Capture read(Path file, @Nullable Double stepS, Progress progress) {
        try (TextSource source = new TextSource(file, progress)) {
            Vcd dump = new Vcd(file, new VcdWords(file, source), stepS);
            dump.readValues();
            return dump.capture();
        } catch (IOException fault) {
            throw new BadInput(file + ": " + FileFaults.cause(fault) + ".", fault);
        }
    }

    /** Where not all fit, single signals go before buses. Further names for one code are the same wire. */
    private void declare(List<Variable> variables) {
        List<Variable> distinct = new ArrayList<>();
        for (Variable variable : variables) {
            if (byCode.putIfAbsent(variable.code(), new ArrayList<>()) == null && variable.kind() != Kind.OTHER) {
                distinct.add(variable);
            }
        }
        int room = Changes.MAX_CHANNELS;
        List<String> left = new ArrayList<>();
        for (Variable variable : distinct.stream()
                .sorted(Comparator.comparingInt(Variable::width))
                .toList()) {
            if (variable.width() > room) {
                left.add(variable.name());
                continue;
            }
            room -= variable.width();
            for (int place = variable.width() - 1; place >= 0; place--) {
                tracesOf(variable.code()).add(new VcdTrace(variable, place));
            }
        }
        distinct.forEach(variable -> traces.addAll(tracesOf(variable.code())));
        if (!left.isEmpty()) {
            warn("capture.channels-left-out", "only " + Changes.MAX_CHANNELS + " channels are read. Left out", left);
        }
    }

    private void readValues() throws IOException {
        for (String word = words.next(); !word.isEmpty(); word = words.next()) {
            try {
                take(word);
            } catch (BadInput wrong) {
                if (!words.ended()) {
                    throw wrong;
                }
                findings.add(Finding.warning(
                        "capture.cut-short",
                        file.getFileName() + " breaks off in the middle of a line. It is read up to there."));
            }
        }
    }

    private void take(String word) throws IOException {
        switch (word.charAt(0)) {
            case '#' -> advance(word);
            case '$' -> {
                if (!BRACKETS.contains(word)) {
                    words.rest(word);
                }
            }
            case 'b', 'B' -> setBits(word, word.substring(1), words.next());
            case 'r', 'R' -> setReal(word, words.next());
            case 's', 'S' -> words.next();
            default -> {
                bit(word, word.charAt(0));
                setBits(word, word.substring(0, 1), word.length() > 1 ? word.substring(1) : words.next());
            }
        }
    }

    private void advance(String word) {
        long next;
        try {
            next = Long.parseLong(word, 1, word.length(), 10);
        } catch (NumberFormatException notWhole) {
            throw words.refusal(VcdWords.quoted(word) + " is not a time: expected # and a whole number");
        }
        if (next < tick) {
            throw words.refusal("time runs backwards, from #" + tick + " to " + word);
        }
        tick = next;
    }

    /** A short value is filled on the left with 0, or with its x or z (IEEE 1364, table 18-1). */
    private void setBits(String word, String digits, String code) {
        if (digits.isEmpty()) {
            throw words.refusal(VcdWords.quoted(word) + " has no digits");
        }
        float fill = Float.isNaN(bit(word, digits.charAt(0))) ? Float.NaN : 0;
        for (VcdTrace trace : tracesOf(code)) {
            int at = digits.length() - 1 - trace.place();
            set(trace, at < 0 ? fill : bit(word, digits.charAt(at)));
        }
    }

    /** With VHDL's weak and uninitialised levels. */
    private float bit(String word, char digit) {
        return switch (digit) {
            case '0', 'l', 'L' -> 0;
            case '1', 'h', 'H' -> 1;
            case 'x', 'X', 'z', 'Z', 'u', 'U', 'w', 'W', '-' -> Float.NaN;
            default -> throw words.refusal(VcdWords.quoted(word) + " is neither a time nor a value");
        };
    }

    private void setReal(String word, String code) {
        float value;
        try {
            value = Float.parseFloat(word.substring(1));
        } catch (NumberFormatException notANumber) {
            if (!word.matches("(?i)r[+-]?(nan|inf)")) {
                throw words.refusal(VcdWords.quoted(word) + " is not a real number");
            }
            value = Float.NaN;
        }
        for (VcdTrace trace : tracesOf(code)) {
            if (trace.variable().kind() != Kind.REAL) {
                throw words.refusal(trace.name() + " is declared as logic, but is given a real number");
            }
            set(trace, Float.isFinite(value) ? value : Float.NaN);
        }
    }

    private void set(VcdTrace trace, float value) {
        if (trace.set(tick * tickS, value) && ++kept > Changes.MAX) {
            throw Changes.tooMany(file);
        }
    }

    private List<VcdTrace> tracesOf(String code) {
        List<VcdTrace> found = byCode.get(code);
        if (found == null) {
            throw words.refusal("no $var declares the code " + VcdWords.quoted(code));
        }
        return found;
    }

    /** A name keeps its scope only where it needs that to stand apart. */
    private Capture capture() {
        Map<String, Long> uses = traces.stream().collect(Collectors.groupingBy(VcdTrace::name, Collectors.counting()));
        List<Channel> channels = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        for (VcdTrace trace : traces) {
            String name = uses.getOrDefault(trace.name(), 0L) > 1
                    ? VcdHeader.qualified(trace.variable().scope(), trace.name())
                    : trace.name();
            trace.channel(name, tick * tickS, resolutionS).ifPresentOrElse(channels::add, () -> empty.add(name));
            if (!Double.isNaN(trace.unknownFromS())) {
                gaps.add(name + " at " + Numbers.rounded(trace.unknownFromS(), 9) + " s");
            }
        }
        if (channels.isEmpty()) {
            throw new BadInput(file + ": no signal in it ever has a value.");
        }
        if (!empty.isEmpty()) {
            warn("capture.channel-empty", "left out, as they never have a value", empty);
        }
        if (!gaps.isEmpty()) {
            warn("capture.unknown-level", "x and z are neither high nor low, and leave a gap", gaps);
        }
        return new Capture(channels, findings);
    }

    private void warn(String code, String what, List<String> names) {
        int shown = Math.min(5, names.size());
        findings.add(Finding.warning(
                code,
                "%s: %s: %s%s."
                        .formatted(
                                file.getFileName(),
                                what,
                                String.join(", ", names.subList(0, shown)),
                                shown < names.size() ? " and " + (names.size() - shown) + " more" : "")));
    }
}
