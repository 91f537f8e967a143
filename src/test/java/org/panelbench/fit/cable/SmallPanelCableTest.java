package org.panelbench.fit.cable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.drawing.Drawings;
import org.panelbench.figures.CableFigure;
import org.panelbench.fit.host.HostFit;
import org.panelbench.library.HostFile;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Plan;

/** Parallel RGB, eDP, straps tied high and bare LEDs. The pin numbers are those of the datasheets. */
class SmallPanelCableTest {
    private static final String RAILS =
            "'rails':[{'name':'AUX3','feeds':'backlight','volts':[3.3]},{'name':'LCD','feeds':'lcd','volts':[5,3.3]}]";

    @Test
    void wiresAnEighteenBitBusToTheTopBits() {
        Cable cable = between("AT070", rgb(3.3));
        assertThat(sources(cable, 9, 19))
                .isEqualTo("LCD_DEN LCD_VSYNC LCD_HSYNC LCD_B5 LCD_B4 LCD_B3 LCD_B2 LCD_B1 LCD_B0 GND GND");
        assertThat(sources(cable, 28, 37)).isEqualTo("LCD_R5 LCD_R4 LCD_R3 LCD_R2 LCD_R1 LCD_R0 GND GND GND LCD_PCLK");
        Drawings.assertLegible(CableFigure.of(cable.wires(), 900, 12));
    }

    @Test
    void tiesStrapsHighToThePanelsOwnSupplyAndKeepsTheHostOffItsBiasRails() {
        Cable cable = between("AT070", rgb(3.3));
        assertThat(sources(cable, 1, 8)).isEqualTo("- - - - GND - LCD -");
        assertThat(sources(cable, 39, 47)).isEqualTo("LCD GND - - - - - - LCD");
        assertThat(note(cable, 7)).isEqualTo("Set the jumper to 3.3 V");
        assertThat(note(cable, 8)).contains("hold HS and VS high", "ground DE");
        assertThat(note(cable, 42)).isEqualTo("External supply, -7.7 to -6.3 V");
    }

    @Test
    void warnsOfAStrapOnARailThatMayOutlastThePanels() {
        Host host = host("rgb", "'rails':[{'name':'AUX3','feeds':'backlight','volts':[3.3]}]", supply("AUX3"));
        Cable cable = between("AT070", host);
        assertThat(sources(cable, 39, 39)).isEqualTo("AUX3");
        assertThat(cable.findings()).extracting(Finding::code).contains("cable.strap-rail");
    }

    @Test
    void aJumperServesOneSupply() {
        Host host = rgb(3.3);
        assertThat(sources(between("LQ043", host), 3, 4)).isEqualTo("LCD LCD");
        assertThat(sources(between("LQ043", host), 35, 36)).isEqualTo("- -");
        Host jumperOnly = host("rgb", "'rails':[{'name':'LCD','feeds':'lcd','volts':[5,3.3]}]", supply("LCD"));
        assertThat(fit("LQ043", jumperOnly)).contains("host.supply");
    }

    /** The Sharp states no maximum for a high, but its inputs are rated for VCC + 0.3 V. */
    @Test
    void keepsALevelAboveTheAbsoluteMaximumOffTheBus() {
        assertThat(sources(between("LQ043", rgb(5)), 30, 30)).isEqualTo("-");
        assertThat(note(between("LQ043", rgb(5)), 30)).isEqualTo("Shift 5 V to 2 to 3.6 V");
        assertThat(fit("LQ043", rgb(5))).contains("host.logic");
        assertThat(fit("LQ043", rgb(3.3))).doesNotContain("host.logic");
        Host low = host(
                "rgb", "'logicVolts':3.3,'rails':[{'name':'LCD','volts':[3.3,2.5]}]", supply("LCD"), control("CLK"));
        assertThat(note(between("LQ043", low), 3)).isEqualTo("Set the jumper to 2.5 V");
        assertThat(note(between("LQ043", low), 30)).isEqualTo("Shift 3.3 V to 2 to 2.8 V");
    }

    @Test
    void doesNotTakeADataBusForBlue() {
        String[] bus = IntStream.range(0, 24).mapToObj(i -> data("DB" + i)).toArray(String[]::new);
        Cable cable = between("GFT", host("rgb", RAILS, bus));
        assertThat(sources(cable, 21, 28)).isEqualTo("- - - - - - - -");
    }

    @Test
    void leavesBareLedsToADriver() {
        Cable cable = between("LM315", edp(3.3));
        for (List<Cable.Wire> harness : cable.harnesses().subList(1, 3)) {
            assertThat(harness).allMatch(wire -> wire.host() == null);
            assertThat(harness.get(0).note()).contains("never ground");
            assertThat(harness.get(2).note()).contains("31.5 V", "90 mA (≤ 95) in each of 8 strings");
        }
    }

    @Test
    void wiresEdpByPolarityNotByOrder() {
        assertThat(sources(between("N116", edp(3.3)), 6, 17))
                .isEqualTo("L0N L0P GND AUXP AUXN GND LCD LCD - GND GND HPD");
        Cable monitor = between("LM315", edp(3.3));
        assertThat(sources(monitor, 1, 20)).isEqualTo("- - - - - - GND - - GND HPD GND AUXN AUXP GND L0P L0N GND - -");
        assertThat(monitor.findings()).extracting(Finding::code).contains("cable.fewer-lanes", "cable.coupling");
    }

    @Test
    void keepsHotPlugOffALowVoltageHost() {
        assertThat(note(between("N116", edp(1.8)), 17)).isEqualTo("Shift 2.25 to 2.75 V to the host's 1.8 V");
    }

    @Test
    void anExternalBacklightReturnsToItsOwnSupply() {
        assertThat(sources(between("N116", edp(3.3)), 18, 21)).isEqualTo("- - - -");
        assertThat(note(between("N116", edp(3.3)), 18)).startsWith("External return");
    }

    /** The N156HGE's table gives 0.36 A for a mosaic, and 0.49 A for black. */
    @Test
    void aRailMustCarryTheWorstPicture() {
        Host weak = host("lvds", "'rails':[{'name':'LCD','volts':[3.3],'maxAmps':0.4}]", supply("LCD"));
        assertThat(sources(between("N156", weak), 2, 3)).isEqualTo("- -");
        assertThat(fit("N156", weak)).contains("host.current");
    }

    private static Host rgb(double logicVolts) {
        List<String> pins = new ArrayList<>(List.of(supply("AUX3"), supply("LCD")));
        List.of("PCLK", "DEN", "HSYNC", "VSYNC").forEach(name -> pins.add(control("LCD_" + name)));
        IntStream.range(0, 18).forEach(i -> pins.add(data("LCD_" + "RGB".charAt(i / 6) + i % 6)));
        return host("rgb", "'logicVolts':" + logicVolts + "," + RAILS, pins.toArray(String[]::new));
    }

    private static Host edp(double logicVolts) {
        return host(
                "edp",
                "'logicVolts':" + logicVolts + "," + RAILS,
                supply("LCD"),
                "'L0P','role':'data','lane':0,'polarity':'positive'",
                "'L0N','role':'data','lane':0,'polarity':'negative'",
                "'AUXP','role':'aux','polarity':'positive'",
                "'AUXN','role':'aux','polarity':'negative'",
                "'HPD','role':'hot-plug'");
    }

    private static String supply(String rail) {
        return "'" + rail + "','role':'supply','rail':'" + rail + "'";
    }

    private static String data(String symbol) {
        return "'" + symbol + "','role':'pixel-data'";
    }

    private static String control(String symbol) {
        return "'" + symbol + "','role':'pixel-control'";
    }

    private static Host host(String type, String members, String... pins) {
        String list = IntStream.range(0, pins.length)
                .mapToObj(i -> ",{'number':" + (i + 2) + ",'symbol':" + pins[i] + "}")
                .collect(Collectors.joining());
        String json =
                "{'format':1,'name':'Board','transmitter':{'type':'%s'},%s,'connectors':[{'name':'J1','pins':[{'number':1,'symbol':'GND','role':'ground'}%s]}]}";
        return HostFile.parse("test", json.formatted(type, members, list).replace('\'', '"'));
    }

    private static Cable between(String panel, Host host) {
        return Cable.between(Fixtures.panel(panel), host, Plan.EMPTY);
    }

    private static List<String> fit(String panel, Host host) {
        return HostFit.of(Fixtures.panel(panel), host, Plan.EMPTY).findings().stream()
                .map(Finding::code)
                .toList();
    }

    private static String note(Cable cable, int pin) {
        return cable.wires().get(pin - 1).note();
    }

    private static String sources(Cable cable, int firstPin, int lastPin) {
        return cable.wires().subList(firstPin - 1, lastPin).stream()
                .map(wire -> wire.host() == null ? "-" : wire.cells().get(5))
                .collect(Collectors.joining(" "));
    }
}
