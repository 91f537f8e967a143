package org.panelbench.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CsvTest {
    @Test
    void guardsWhatASpreadsheetWouldCalculateOrConvert() {
        assertThat(Stream.of("=", "=1+1", " =A1", "+12V", "-0.3~14", "@x", "\tx", "8-3", "4000:1", "007", "1.0", "1E5"))
                .allSatisfy(text -> assertThat(Csv.guarded(text)).isEqualTo("'" + text));
        assertThat(Stream.of("", "12", "-0.3", "74.25", "12 V", "CH1_0+", "300 kΩ"))
                .allSatisfy(text -> assertThat(Csv.guarded(text)).isEqualTo(text));
    }

    @Test
    void startsWithAByteOrderMarkAndQuotesAsRfc4180Asks() {
        assertThat(Csv.of(List.of(List.of("1920 × 1080", "a,\"b\"", "x\ny"))))
                .isEqualTo("\uFEFF1920 × 1080,\"a,\"\"b\"\"\",\"x\ny\"\r\n");
    }

    @Test
    void aPastedCellStaysOneCell() {
        assertThat(Csv.forClipboard(List.of(List.of("a\t=b", "=c")))).isEqualTo("a =b\t'=c");
    }
}
