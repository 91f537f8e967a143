package org.panelbench.importer.pins;

import org.panelbench.importer.document.Place;
import org.panelbench.spec.Pin;
import org.panelbench.spec.PinSymbols;

/** One pin as a table prints it. Its symbol is empty where the table's could not be read. */
record PinRow(int number, String symbol, String description, Place place) {
    Pin pin() {
        return proposed(number, symbol, description);
    }

    /** Whether the symbol alone tells the pin's role. */
    static boolean isFamiliar(String symbol) {
        return proposed(1, symbol, "").role() != Pin.Role.UNKNOWN;
    }

    private static Pin proposed(int number, String symbol, String description) {
        return PinSymbols.complete(
                new Pin(number, symbol, "", Pin.Role.UNKNOWN, "", null, null, null, description, false));
    }
}
