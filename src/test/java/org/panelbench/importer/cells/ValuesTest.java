package org.panelbench.importer.cells;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "+3.3;3.3",
                "−０.３;-0.3",
                "(60);60",
                "30,000;30000",
                "3,3;3.3",
                "0,125;0.125",
                "500¹⁾;500",
                "500 (Note 2);500",
                "12 *1;12",
                "--;",
                "TBD (135);",
                "0.7VDD;",
                "-0.4 -0.5;",
                "$V_{DD} * 5\\%$;"
            })
    void readsOnlyAPlainNumber(String cell, Double number) {
        assertThat(Values.number(Texts.clean(cell))).isEqualTo(number);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"0.5;[sec];500", "400;µs;0.4", "1 s;ms;1000", "5;V;", "5;;"})
    void convertsOnlyAKnownUnit(String cell, String unit, Double ms) {
        assertThat(Values.in(cell, unit == null ? "" : Texts.clean(unit), "ms")).isEqualTo(ms);
    }
}
