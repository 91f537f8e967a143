package org.panelbench.cli;

import java.util.List;
import org.panelbench.spec.BadInput;
import org.panelbench.timing.Cvt;
import org.panelbench.timing.Modelines;
import org.panelbench.timing.Offer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "cvt", description = "Calculates a VESA CVT timing for the whole picture.")
final class CvtCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "WIDTH", description = "Active pixels.")
    private int width;

    @Parameters(index = "1", paramLabel = "HEIGHT", description = "Active lines.")
    private int height;

    @Parameters(index = "2", paramLabel = "HZ", description = "The refresh rate.")
    private String refresh = "";

    @Option(names = "--rb", paramLabel = "1|2", description = "Reduced blanking, version 1 or 2.")
    private int version;

    @Override
    public Integer call() {
        Cvt formula =
                switch (version) {
                    case 0 -> Cvt.STANDARD;
                    case 1 -> Cvt.REDUCED;
                    case 2 -> Cvt.REDUCED_V2;
                    default -> throw new BadInput("--rb takes 1 or 2, not " + version + ".");
                };
        Offer offer = Offer.of(formula, width, height, number("HZ", refresh, "Hz"));
        if (json) {
            printJson(OfferText.json(offer.timing()));
        } else {
            out.println(OfferText.text(offer, List.of()));
            offer.notes().forEach(note -> out.println(note.message()));
            out.println(Modelines.write(offer.timing(), formula.polarities()));
        }
        return DONE;
    }
}
