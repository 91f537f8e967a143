package org.panelbench.importer.facts;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.cells.Outline;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Place;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Pin;

/** Reads everything but pins, timing and sequences. */
public final class FactReader {
    /** What a user is told to look for where it was not found, and the words of the heading to look under. */
    private static final List<Wanted> WANTED = List.of(
            new Wanted("/maker", "Maker", ""),
            new Wanted("/model", "Model", ""),
            new Wanted("/datasheet/revision", "Revision", ""),
            new Wanted("/display/pixels", "Resolution", "general|overview|features|mechanical"),
            new Wanted("/display/activeAreaMm", "Active area", "general|overview|features|mechanical"),
            new Wanted("/display/bitsPerColor", "Bits per colour", "general|overview|features"),
            new Wanted("/mechanical/outlineMm", "Outline", "mechanical|outline"),
            new Wanted("/mechanical/weightG", "Weight", "mechanical|general"),
            new Wanted("/ratings/operatingC", "Operating temperature", "absolute"),
            new Wanted("/link/type", "Interface", "interface|pin"),
            new Wanted("/supplies", "Supplies", "electrical"),
            new Wanted("/backlight", "Backlight", "back ?light"),
            new Wanted("/optics/luminanceCdM2", "Luminance", "optical"),
            new Wanted("/optics/contrast", "Contrast", "optical"),
            new Wanted("/optics/responseMs", "Response time", "optical"),
            new Wanted("/optics/white", "White point", "optical"),
            new Wanted("/optics/viewLeftDeg", "Viewing angle left", "optical"));

    private final Outline outline;
    private final List<Statement> statements;
    private final DraftBuilder draft;

    public FactReader(Outline outline, DraftBuilder draft) {
        this.outline = outline;
        this.statements = Statements.of(outline);
        this.draft = draft;
    }

    private record Wanted(String pointer, String label, String heading) {}

    public void readFacts() {
        DisplayFacts.read(statements, draft);
        DisplayFacts.readColoursAndWords(statements, draft);
        Identity.read(outline, draft);
        Edition.read(outline, draft);
        BodyFacts.read(statements, draft);
        SupplyFacts.read(statements, draft);
        RangeFacts.read(statements, draft);
        OpticsFacts.read(statements, draft);
        if (draft.at("/supplies").findValuesAsText("feeds").contains("backlight")) {
            draft.set("/backlight/kind", Backlight.Kind.WITH_DRIVER);
        }
    }

    /** Needs the pins. */
    public void readLink() {
        LinkFacts.read(outline, statements, draft);
        if (!SupplyFacts.hasDriver(draft)
                && LinkFacts.pins(draft).stream().anyMatch(pin -> pin.role() == Pin.Role.LED_CATHODE)) {
            draft.set("/backlight/kind", Backlight.Kind.BARE_LEDS);
        }
    }

    public void listMissing() {
        for (Wanted wanted : WANTED) {
            if (draft.readings().stream().noneMatch(reading -> reading.pointer().startsWith(wanted.pointer()))) {
                Pattern heading = Pattern.compile(wanted.heading());
                Place place = outline.passages().stream()
                        .filter(passage -> heading.matcher(passage.path()).find())
                        .min(Comparator.comparing(passage -> passage.block() instanceof Block.Line))
                        .map(passage -> passage.block().place())
                        .orElse(null);
                draft.gap(wanted.pointer(), wanted.label(), "Not found.", place);
            }
        }
    }
}
