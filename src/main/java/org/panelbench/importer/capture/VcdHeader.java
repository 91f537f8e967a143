package org.panelbench.importer.capture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The declarations of a value change dump (IEEE 1364, section 18.2).
 *
 * @param tickS the unit of its times; 0 where it states none
 * @param stepS the instrument's time between samples, which sigrok tells in a comment; 0 where unknown
 */
record VcdHeader(double tickS, double stepS, List<Variable> variables) {
    private static final int MAX_VARIABLES = 200_000;
    private static final int MAX_DEPTH = 100;
    private static final Pattern TIMESCALE = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)([munpfa]?)s(?:ec)?");
    private static final Pattern RATE = Pattern.compile("channels at (\\d{1,12}(?:\\.\\d{1,9})?) ?([kMG]?)Hz");
    private static final Pattern BITS = Pattern.compile("(.+)\\[(-?\\d{1,9}):(-?\\d{1,9})]");
    private static final Set<String> REALS = Set.of("real", "realtime", "shortreal");
    private static final Set<String> NO_WAVEFORM = Set.of("event", "string", "parameter", "real_parameter", "port");

    enum Kind {
        BITS,
        REAL,
        OTHER
    }

    /** @param scope "top.panel", or empty */
    record Variable(String code, Kind kind, int width, String scope, String name) {
        /** @param place from 0, the rightmost digit of a value */
        String bitName(int place) {
            if (width == 1) {
                return name;
            }
            Matcher range = BITS.matcher(name);
            if (!range.matches()) {
                return name + "[" + place + "]";
            }
            int left = Integer.parseInt(range.group(2));
            int right = Integer.parseInt(range.group(3));
            return range.group(1) + "[" + (left >= right ? right + place : right - place) + "]";
        }
    }

    static VcdHeader read(VcdWords words) throws IOException {
        double tickS = 0;
        double stepS = 0;
        List<String> scopes = new ArrayList<>(List.of(""));
        List<Variable> variables = new ArrayList<>();
        for (String command = first(words); !command.equals("$enddefinitions"); command = words.next()) {
            if (!command.startsWith("$")) {
                throw words.refusal(
                        command.isEmpty()
                                ? "the file ends before $enddefinitions, so it holds no values"
                                : "expected a VCD declaration such as $var, not " + VcdWords.quoted(command));
            }
            List<String> rest = command.equals("$end") ? List.of() : words.rest(command);
            String scope = scopes.get(scopes.size() - 1);
            switch (command) {
                case "$timescale" -> tickS = tickS(words, String.join("", rest));
                case "$comment" -> stepS = Math.max(stepS, stepS(String.join(" ", rest)));
                case "$scope" -> scopes.add(rest.size() < 2 ? scope : qualified(scope, rest.get(1)));
                case "$upscope" ->
                    scopes.subList(Math.max(1, scopes.size() - 1), scopes.size())
                            .clear();
                case "$var" -> variables.add(variable(words, scope, rest));
                default -> {}
            }
            if (variables.size() > MAX_VARIABLES || scopes.size() > MAX_DEPTH) {
                throw words.refusal("the limit is %s variables, in scopes %s deep".formatted(MAX_VARIABLES, MAX_DEPTH));
            }
        }
        return new VcdHeader(tickS, stepS, variables);
    }

    static String qualified(String scope, String name) {
        return scope.isEmpty() ? name : scope + "." + name;
    }

    /** Past a byte-order mark, and the "META samplerate: 1000000" that sigrok-cli can print first. */
    private static String first(VcdWords words) throws IOException {
        String word = words.next().replace("\uFEFF", "");
        while (word.equals("META")) {
            words.next();
            words.next();
            word = words.next();
        }
        return word.isEmpty() ? words.next() : word;
    }

    private static double tickS(VcdWords words, String text) {
        Matcher scale = TIMESCALE.matcher(text.toLowerCase(Locale.ROOT).replaceAll("[µμ]", "u"));
        if (!scale.matches() || Double.parseDouble(scale.group(1)) == 0) {
            throw words.refusal("the $timescale " + VcdWords.quoted(text) + " is not a time such as 10 ns");
        }
        return Double.parseDouble(scale.group(1) + "e-" + 3 * thousands("munpfa", scale.group(2)));
    }

    private static double stepS(String comment) {
        Matcher rate = RATE.matcher(comment);
        double hz = rate.find() ? Double.parseDouble(rate.group(1) + "e" + 3 * thousands("kMG", rate.group(2))) : 0;
        return hz > 0 ? 1 / hz : 0;
    }

    private static int thousands(String prefixes, String prefix) {
        return prefix.isEmpty() ? 0 : prefixes.indexOf(prefix) + 1;
    }

    private static Variable variable(VcdWords words, String scope, List<String> parts) {
        if (parts.size() < 4 || !parts.get(1).matches("\\d{1,9}")) {
            throw words.refusal("a $var needs a type, a width, a code and a name");
        }
        String type = parts.get(0).toLowerCase(Locale.ROOT);
        Kind kind = NO_WAVEFORM.contains(type) ? Kind.OTHER : REALS.contains(type) ? Kind.REAL : Kind.BITS;
        String name = String.join(" ", parts.subList(3, parts.size())).replace(" [", "[");
        return new Variable(parts.get(2), kind, kind == Kind.BITS ? Integer.parseInt(parts.get(1)) : 1, scope, name);
    }
}
