package org.panelbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.Capture;
import org.panelbench.capture.judge.Bench;
import org.panelbench.capture.judge.Judge;
import org.panelbench.capture.judge.Judgement;
import org.panelbench.capture.judge.Probes;
import org.panelbench.importer.capture.CaptureFiles;
import org.panelbench.importer.capture.NoTimeBase;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "capture",
        description = "Reads an oscilloscope's or logic analyser's capture, and judges it against a panel.")
final class CaptureCommand extends PlanCommand {
    private static final String PROPOSED = "capture.map-proposed";
    private static final Finding GUESS = Finding.note(PROPOSED, "Which channel shows which signal is a guess.");

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A text export, a sigrok .sr or a VCD file. Several are the channels of one acquisition.")
    private List<Path> files = List.of();

    @Option(names = "--panel", paramLabel = "PANEL", description = PANEL_HELP)
    private @Nullable String panelName;

    @Option(
            names = "--map",
            split = ",",
            paramLabel = "SIGNAL=CHANNEL",
            description = "Which channel shows what: VDD=CH1,video=CH2,backlight=CH3. The project's, or else a guess,"
                    + " unless given.")
    private @Nullable List<String> pairs;

    @Option(
            names = "--step",
            paramLabel = "TIME",
            description = "The time between samples, such as 2us or 500kHz, for a file that does not tell it.")
    private @Nullable String step;

    @Override
    public Integer call() throws InterruptedException {
        Double stepS = stepS();
        Map<String, String> typed = typedMap();
        // The panel library takes about as long to load as a large file to read.
        FutureTask<Capture> reading = new FutureTask<>(() -> CaptureFiles.read(files, stepS));
        new Thread(reading, "capture reader").start();
        try {
            Optional<Panel> panel = chosenPanel();
            Capture capture = await(reading);
            CaptureSummary summary = CaptureSummary.of(capture);
            return panel.isPresent()
                    ? judge(summary, panel.get(), typed, stepS)
                    : report(CaptureJson.of(summary), CaptureText.of(summary), capture.findings());
        } finally {
            reading.cancel(true);
        }
    }

    private int judge(CaptureSummary summary, Panel panel, Map<String, String> typed, @Nullable Double stepS) {
        Capture capture = summary.capture();
        Optional<Probes> given = typed.isEmpty() ? kept(capture, panel) : Optional.of(Probes.of(capture, panel, typed));
        Probes probes = given.orElseGet(() -> Probes.propose(capture, panel));
        Judgement judged = Judge.of(capture, panel, probes);
        List<Finding> findings = new ArrayList<>(capture.findings());
        if (given.isEmpty()) {
            findings.add(proposal(probes));
        }
        findings.addAll(judged.findings());
        Judgement judgement = new Judgement(judged.cycles(), judged.worst(), findings);
        if (hasProject()) {
            keep(
                    names(),
                    Bench.of(files, stepS, probes, withoutAdvice(judgement)).keep(plan(), panel));
        }
        return report(
                json ? CaptureJson.of(summary, panel, probes, given.isEmpty(), judgement) : object(),
                json ? "" : CaptureText.of(summary, panel, probes, given.isEmpty(), judgement),
                findings);
    }

    /** A kept result is read in the window and on paper, where an option means nothing. */
    private static Judgement withoutAdvice(Judgement judgement) {
        List<Finding> findings = judgement.findings().stream()
                .map(found -> found.code().equals(PROPOSED) ? GUESS : found)
                .toList();
        return new Judgement(judgement.cycles(), judgement.worst(), findings);
    }

    /** The project's map, where it was no guess and this capture has all of its channels. */
    private Optional<Probes> kept(Capture capture, Panel panel) {
        return Bench.in(plan(), panel)
                .filter(bench ->
                        bench.notes().stream().noneMatch(note -> note.code().equals(PROPOSED)))
                .map(Bench::probes)
                .filter(probes -> !probes.channels().isEmpty()
                        && probes.channels().values().stream()
                                .allMatch(name -> capture.channel(name).isPresent()));
    }

    private static Finding proposal(Probes probes) {
        if (probes.channels().isEmpty()) {
            throw new BadInput("No channel resembles one of the panel's signals. Say which is which with --map,"
                    + " as in --map VDD=CH1,video=CH2,backlight=CH3.");
        }
        return Finding.note(
                PROPOSED,
                "%s Confirm or correct it with --map \"%s\"."
                        .formatted(
                                GUESS.message(),
                                probes.channels().entrySet().stream()
                                        .map(probe -> probe.getKey() + "=" + probe.getValue())
                                        .collect(Collectors.joining(","))));
    }

    private Optional<Panel> chosenPanel() {
        if (!hasProject() && panelName == null) {
            if (pairs != null) {
                throw new BadInput("--map needs --panel PANEL.");
            }
            return Optional.empty();
        }
        List<Panel> panels = panels(names());
        if (panels.size() > 1) {
            throw new BadInput(
                    "The project has " + panels.size() + " panels ticked. Name the captured one with --panel.");
        }
        return Optional.of(panels.get(0));
    }

    private List<String> names() {
        return panelName == null ? List.of() : List.of(panelName);
    }

    private Map<String, String> typedMap() {
        Map<String, String> typed = new LinkedHashMap<>();
        for (String pair : pairs == null ? List.<String>of() : pairs) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw new BadInput("--map: \"" + pair + "\" is not SIGNAL=CHANNEL, such as VDD=CH1.");
            }
            if (typed.put(sides[0].strip(), sides[1].strip()) != null) {
                throw new BadInput("--map: " + sides[0].strip() + " is given twice. Give each signal one channel.");
            }
        }
        return typed;
    }

    private @Nullable Double stepS() {
        if (step == null) {
            return null;
        }
        double seconds = step.strip().toLowerCase(Locale.ROOT).endsWith("hz")
                ? 1 / number("--step", step, "Hz")
                : number("--step", step, "s");
        if (!(seconds >= 1e-15 && seconds <= 3600)) {
            throw new BadInput("--step: the time between samples must be more than 0, and an hour at most.");
        }
        return seconds;
    }

    private static Capture await(Future<Capture> reading) throws InterruptedException {
        try {
            return reading.get();
        } catch (ExecutionException failed) {
            Throwable cause = failed.getCause() == null ? failed : failed.getCause();
            String advice = cause instanceof NoTimeBase ? " For example: --step 2us." : "";
            throw new BadInput(BadInput.sentence(cause) + advice, cause);
        }
    }
}
