package org.panelbench.capture.judge;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.capture.Samples;
import org.panelbench.capture.Times;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Range;

/**
 * What a project keeps of one panel's capture: enough to open it again, and its result for when the files are gone.
 *
 * @param stepS the time between samples, where the user had to give it
 * @param map a channel for each probed signal
 * @param cycles how many power cycles were judged; the intervals and levels are the worst of them
 */
public record Bench(
        List<String> files,
        @Nullable Double stepS,
        Map<String, String> map,
        int cycles,
        List<Measured> intervals,
        List<Measured> levels,
        List<Note> notes) {
    public static final String OUTDATED =
            "The panel's limits have changed since its capture was judged. Judge the capture again.";

    private static final Plan.Key<Bench> KEY = new Plan.Key<>("capture", Bench.class);

    /** A finding, without its place in the samples. */
    public record Note(@JsonProperty(required = true) Finding.Severity severity, String code, String message) {}

    public Bench {
        if (files.isEmpty()) {
            throw new BadInput("\"files\" must name the capture");
        }
        if (stepS != null && !(stepS > 0)) {
            throw new BadInput("\"stepS\" must be more than 0");
        }
        Stream.concat(intervals.stream(), levels.stream()).forEach(Bench::requireWhole);
    }

    public static Bench of(List<Path> files, @Nullable Double stepS, Probes probes, Judgement judgement) {
        return new Bench(
                files.stream()
                        .map(file -> file.toAbsolutePath().normalize().toString())
                        .toList(),
                stepS,
                probes.channels(),
                judgement.cycles().size(),
                judgement.worst().intervals(),
                judgement.worst().levels(),
                judgement.findings().stream()
                        .map(finding -> new Note(finding.severity(), finding.code(), finding.message()))
                        .toList());
    }

    public static Optional<Bench> in(Plan plan, Panel panel) {
        return plan.get(KEY.of(panel));
    }

    public static Plan forget(Plan plan, Panel panel) {
        return plan.without(KEY.of(panel));
    }

    public Plan keep(Plan plan, Panel panel) {
        return plan.with(KEY.of(panel), this);
    }

    /** @throws BadInput where a file was named on a system whose names this one cannot hold */
    public List<Path> paths() {
        try {
            return files.stream().map(Path::of).toList();
        } catch (InvalidPathException foreign) {
            throw new BadInput(foreign.getInput() + ": this is not a file name on this computer.", foreign);
        }
    }

    public Probes probes() {
        return new Probes(map);
    }

    public List<Measured> results() {
        return Stream.concat(intervals.stream(), levels.stream()).toList();
    }

    /** Whether the results were judged against the limits that the panel has now. Any capture brings those out. */
    public boolean fits(Panel panel) {
        Channel flat = Channel.analog("", "V", new Times.Even(0, 1, 2), Samples.of(0, 0), 0);
        Probes everywhere = new Probes(map.keySet().stream().collect(Collectors.toMap(signal -> signal, signal -> "")));
        Judgement.Results now = Judge.of(new Capture(List.of(flat), List.of()), panel, everywhere)
                .worst();
        return limits(now.intervals()).equals(limits(intervals))
                && limits(now.levels()).containsAll(limits(levels));
    }

    /**
     * Whether this, judged just now, bears out a kept result. That may word its remarks otherwise, and may hold
     * warnings from reading the files as well.
     */
    public boolean confirms(Bench kept) {
        List<Measured> rows = results();
        return map.equals(kept.map)
                && kept.results().stream().allMatch(old -> rows.stream().anyMatch(row -> agree(row, old)))
                && codes(Finding.Severity.ERROR).equals(kept.codes(Finding.Severity.ERROR))
                && kept.codes(Finding.Severity.WARNING).containsAll(codes(Finding.Severity.WARNING));
    }

    public List<Finding> findings(Panel panel) {
        Stream<Note> outdated =
                fits(panel) ? Stream.of() : Stream.of(new Note(Finding.Severity.WARNING, "capture.outdated", OUTDATED));
        return Stream.concat(outdated, notes.stream())
                .map(note ->
                        new Finding(note.severity(), note.code(), note.message(), panel.key(), new Finding.Nowhere()))
                .toList();
    }

    private List<String> codes(Finding.Severity severity) {
        return notes.stream()
                .filter(note -> note.severity == severity)
                .map(Note::code)
                .sorted()
                .toList();
    }

    private static boolean agree(Measured row, Measured kept) {
        Measured.Reading now = row.reading();
        Measured.Reading then = kept.reading();
        if (!row.label().equals(kept.label()) || row.verdict() != kept.verdict()) {
            return false;
        }
        if (now == null || then == null) {
            return now == null && then == null;
        }
        return Math.abs(now.value() - then.value()) <= then.uncertainty();
    }

    private static List<Map.Entry<String, Range>> limits(List<Measured> rows) {
        return rows.stream().map(row -> Map.entry(row.label(), row.limits())).toList();
    }

    /** A project edited by hand can lack what the types promise. */
    private static void requireWhole(Measured row) {
        if (row.verdict() == null || (row.reading() != null && row.reading().when() == null)) {
            throw new BadInput(row.label() + " needs a \"verdict\", and its reading a \"when\"");
        }
    }
}
