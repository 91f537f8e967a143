package org.panelbench.spec;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A connector on the panel. Its pins are in number order, each with a role. */
public record Connector(
        String name,
        String part,
        String maker,
        String matingPart,
        @Nullable Double pitchMm,
        List<Pin> pins,
        List<String> notes,
        String source,
        Map<String, Remark> about)
        implements Section {

    public Connector {
        name = name.isEmpty() ? "Connector" : Names.oneLine(name);
        pins = pins.stream()
                .map(PinSymbols::complete)
                .sorted(Comparator.comparingInt(Pin::number))
                .toList();
    }

    public Optional<Pin> pin(int number) {
        return pins.stream().filter(pin -> pin.number() == number).findFirst();
    }
}
