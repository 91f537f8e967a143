package org.panelbench.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The I2C procedure that tunes the common electrode's voltage.
 *
 * @param address the 7-bit device address
 * @param valueBits how many of the value byte's upper bits count
 * @param writeProtectStrap the symbol of the strap that must allow writing
 */
public record Vcom(
        @Nullable Integer address,
        @Nullable Integer valueBits,
        String writeProtectStrap,
        String flickerPattern,
        Range sclKHz,
        Range sclHighUs,
        Range sclLowUs,
        Range setupNs,
        Range holdNs,
        Range riseNs,
        Range fallNs,
        List<Step> steps,
        List<String> notes,
        String source,
        Map<String, Remark> about)
        implements Section {

    public Vcom {
        Require.between("address", address, 0, 127);
        Require.between("valueBits", valueBits, 1, 8);
    }

    public enum Action {
        WRITE,
        WRITE_VALUE,
        READ
    }

    /**
     * One transfer. A written byte is kept both ways the datasheet prints it, because the two can disagree.
     *
     * @param dataBits such as "00010010"
     * @param dataHex such as "0x12"
     */
    public record Step(
            String name,
            @JsonProperty(required = true) Action action,
            @JsonProperty(required = true) int register,
            String dataBits,
            String dataHex,
            String meaning,
            boolean nonVolatile) {

        public Step {
            Require.between("register", register, 0, 255);
            if (!dataBits.matches("([01]{8})?") || !dataHex.matches("(0[xX]\\p{XDigit}{2})?")) {
                throw new BadInput("\"dataBits\" must look like 00010010 and \"dataHex\" like 0x12");
            }
        }
    }
}
