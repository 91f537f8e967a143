package org.panelbench.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelbench.Fixtures;
import org.panelbench.Mutations;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.capture.judge.Bench;
import org.panelbench.capture.judge.Judge;
import org.panelbench.capture.judge.Probes;
import org.panelbench.edid.Samples;
import org.panelbench.importer.capture.CaptureFiles;
import org.panelbench.importer.edid.EdidDrafts;
import org.panelbench.importer.edid.EdidFiles;
import org.panelbench.importer.edid.FoundEdid;
import org.panelbench.importer.edid.Haul;
import org.panelbench.importer.pins.PinTables;
import org.panelbench.library.JsonFiles;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.BadInput;

/** A damaged file gives a result or a refusal. A result must be of use to what comes next. */
class MutatedImportsTest {
    private static final Path RESOURCES = Path.of("src/test/resources/org/panelbench/importer");
    private static final String METADATA =
            "[global]\nsigrok version=0.5.2\n[device 1]\ncapturefile=logic-1\ntotal probes=2\nsamplerate=1 kHz\n"
                    + "total analog=1\nprobe1=en\nprobe2=clk\nanalog3=VDD\nunitsize=1\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.write(folder.resolve(name), text.getBytes(UTF_8));
    }

    private static List<String> datasheets() throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.list(RESOURCES.resolve("styles"))) {
            for (Path file : files.sorted().toList()) {
                texts.add(Files.readString(file));
            }
        }
        return texts;
    }

    /** A draft that the loader refuses would be the importer's fault, not the user's. */
    private static void assertLoads(Draft draft) {
        try {
            SpecFile.parse("draft", draft.spec().toString());
        } catch (BadInput e) {
            throw new AssertionError(e.getMessage(), e);
        }
    }

    private static void judge(Path file) {
        Capture capture = CaptureFiles.read(List.of(file), null);
        List<Channel> channels = capture.channels();
        Probes probes = new Probes(Map.of(
                "VDD",
                channels.get(0).name(),
                "video",
                channels.get(1 % channels.size()).name(),
                "backlight",
                channels.get(channels.size() - 1).name()));
        Bench kept = Bench.of(List.of(file), null, probes, Judge.of(capture, Fixtures.panel("T460"), probes));
        assertThat(JsonFiles.pretty(kept))
                .as("what a project would keep")
                .doesNotContainPattern("\"(NaN|-?Infinity)\"");
    }

    @Test
    void datasheetText() throws IOException {
        List<String> sheets = datasheets();
        Mutations.run(40, mutations -> {
            String text = mutations.oneOf(sheets).replace("|", mutations.oneOf(List.of("\t", " | ", "    ")));
            assertLoads(Importer.read(file("sheet.txt", mutations.text(text)), progress -> {}));
        });
    }

    @Test
    void pinTables() {
        String table =
                """
                Pin,Symbol,Description
                1,VDD,Power supply 3.3 V
                2-4,GND,Ground
                5,RXIN0-,"LVDS channel 1, pair 0"
                6,RXIN0+,LVDS channel 1
                7~8,NC,No connection
                9,CH2_CLK+,Clock
                10,LED_PWM,Dimming
                """;
        Mutations.run(300, mutations -> assertThat(PinTables.fromText(
                        mutations.text(table.replace(",", mutations.oneOf(List.of(",", "\t", ";", " ", " | "))))))
                .isNotEmpty());
    }

    @Test
    void edids() {
        Mutations.run(200, mutations -> {
            byte[] bytes = mutations.bytes(mutations.bytes(Samples.withCta()));
            Path file = mutations.oneOf(List.of(true, true, false))
                    ? Files.write(folder.resolve("edid.bin"), bytes)
                    : file("xrandr.txt", mutations.text(Samples.xrandr("eDP-1", Samples.withCta())));
            Haul haul = EdidFiles.read(List.of(file), progress -> {});
            assertThat(haul.edids().size() + haul.problems().size()).isPositive();
            assertThat(haul.problems()).noneMatch(problem -> problem.contains("Exception"));
            haul.edids().forEach(FoundEdid::findings);
            EdidDrafts.of(haul.edids(), name -> false).forEach(MutatedImportsTest::assertLoads);
        });
    }

    @Test
    void capturesAsCsv() throws IOException {
        List<String> layouts = Stream.of(Files.readString(RESOURCES.resolve("capture/forms.txt"))
                        .replace('→', '\t')
                        .split("(?m)^== .*\n"))
                .skip(1)
                .toList();
        String boot = Files.readString(Fixtures.stored("captures/boot.csv"));
        Mutations.run(
                300,
                mutations -> judge(
                        file("scope.csv", mutations.text(mutations.oneOf(List.of(boot, mutations.oneOf(layouts)))))));
    }

    @Test
    void capturesAsVcd() {
        String dump =
                """
                $timescale 1 ms $end
                $scope module top $end
                $var real 64 % vdd $end
                $var wire 2 " bus [1:0] $end
                $var wire 1 ! en $end
                $upscope $end
                $enddefinitions $end
                #0
                $dumpvars r0 % b00 " 0! $end
                #10 r12.1 %
                #30 b1x "
                #500 1!
                #700 z!
                #720 0! b10 "
                #900 r0.2 %
                #1000
                """;
        Mutations.run(100, mutations -> judge(file("dump.vcd", mutations.text(dump))));
    }

    @Test
    void capturesAsSigrokSessions() {
        Mutations.run(200, mutations -> {
            boolean inside = mutations.oneOf(List.of(true, true, false));
            ByteArrayOutputStream archive = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(archive)) {
                Map<String, byte[]> parts = new TreeMap<>(Map.of(
                        "version",
                        "2".getBytes(UTF_8),
                        "metadata",
                        (inside ? mutations.text(METADATA) : METADATA).getBytes(UTF_8),
                        "logic-1-1",
                        mutations.bytes(new byte[100]),
                        "analog-1-3-1",
                        mutations.bytes(new byte[400])));
                for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                    ZipEntry entry = new ZipEntry(part.getKey());
                    entry.setTime(1_000_000_000_000L);
                    zip.putNextEntry(entry);
                    zip.write(part.getValue());
                }
            }
            judge(Files.write(
                    folder.resolve("session.sr"),
                    inside ? archive.toByteArray() : mutations.bytes(archive.toByteArray())));
        });
    }
}
