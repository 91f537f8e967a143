package org.panelbench.fit.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.backlight.Pwm;
import org.panelbench.fit.host.HostFit.Verdict;
import org.panelbench.library.Folders;
import org.panelbench.library.HostFile;
import org.panelbench.library.Hosts;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.timing.Drive;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Timing;
import org.panelbench.timing.TimingPlan;
import org.panelbench.timing.link.LaneUse;
import org.panelbench.timing.link.LvdsFormat;

class HostFitTest {
    private static final Hosts HOSTS = Hosts.load(new Folders(Path.of("specs"), Path.of("target", "no-home")));
    private static final String WXGA =
            """
            'modes':[{'deOnly':true,'clockMHz':{'min':55,'typ':60,'max':%s},'refreshHz':{'min':55,'max':62},
              'hTotal':{'min':1334,'typ':1388,'max':1700},'vTotal':{'min':730,'typ':743,'max':900}}]""";

    private static Host bundled(String name) {
        return HOSTS.find(name).host();
    }

    private static Host host(String members) {
        return HostFile.parse("test", ("{'format':1,'name':'Board'," + members + "}").replace('\'', '"'));
    }

    private static Panel lvds(int bits, String mapping, double topMHz) {
        return Fixtures.partial(
                "'display':{'pixels':{'h':1280,'v':720},'bitsPerColor':%s},'link':{'type':'lvds','channels':1,'mappings':['%s']},"
                                .formatted(bits, mapping)
                        + WXGA.formatted(topMHz));
    }

    private static Host sending(String format) {
        return host("'transmitter':{'type':'lvds','channels':[1],'clockMHz':{'max':85},'formats':['" + format + "']}");
    }

    private static HostFit fit(Panel panel, Host host) {
        return HostFit.of(panel, host, Plan.EMPTY);
    }

    private static HostFit planned(Panel panel, Host host, Timing timing) {
        return HostFit.of(
                panel,
                host,
                TimingPlan.keep(Plan.EMPTY, new Drive(PanelMode.of(panel).get(0), timing)));
    }

    private static List<String> codes(HostFit fit, Finding.Severity severity) {
        return fit.findings().stream()
                .filter(finding -> finding.severity() == severity)
                .map(Finding::code)
                .toList();
    }

    private static List<String> errors(HostFit fit) {
        return codes(fit, Finding.Severity.ERROR);
    }

    private static String message(HostFit fit, String code) {
        return fit.findings().stream()
                .filter(finding -> finding.code().equals(code))
                .findFirst()
                .orElseThrow()
                .message();
    }

    @Test
    void givesTheWorkingSettingsAndAdmitsWhatItDidNotCheck() {
        HostFit fit = fit(Fixtures.panel("T460"), bundled("sn65dsi84"));
        assertThat(fit.verdict()).isEqualTo(Verdict.FITS_AS_CHECKED);
        assertThat(fit.drive()).extracting(drive -> drive.timing()).isEqualTo(Timing.of(74.25, 1100, 1125));
        assertThat(fit.format()).isEqualTo(LvdsFormat.VESA_24);
        assertThat(fit.settings()).anyMatch(setting -> setting.value().matches("LVDS_SEL.* high or open"));
        assertThat(fit.summary()).contains("Not checked: supply, logic levels, PWM, delays, cable.");
    }

    @Test
    void countsChannels() {
        assertThat(errors(fit(Fixtures.panel("T460"), bundled("sn65dsi83")))).containsExactly("host.channels");
        assertThat(errors(fit(Fixtures.panel("T546"), bundled("imx6")))).contains("host.channels");
    }

    @Test
    void catchesTheWrongDepthOrMapping() {
        assertThat(message(fit(lvds(8, "vesa", 80), sending("jeida-18")), "host.mapping"))
                .contains("63");
        assertThat(message(fit(lvds(8, "jeida", 80), sending("vesa-24")), "host.mapping"))
                .contains("64", "128", "192");
        assertThat(errors(fit(lvds(6, "vesa", 80), sending("vesa-24")))).containsExactly("host.mapping");
        assertThat(fit(lvds(6, "vesa", 80), sending("jeida-24")).settings())
                .contains(new HostFit.Setting("Mapping", "jeida-24, with pair 3 left off"));
    }

    @Test
    void catchesABacklightThatComesOnBeforeTheVideo() {
        HostFit fit = fit(
                Fixtures.panel("T460"),
                host(
                        "'delays':[{'from':'backlight.on','to':'video.on','ms':500},{'from':'lcd.rise90','to':'video.on','ms':20}]"));
        assertThat(errors(fit)).containsExactly("host.delay");
        assertThat(message(fit, "host.delay")).contains("-500 ms", "t3", "450 ms");
    }

    @Test
    void catchesAClockThatTheHostCannotMake() {
        HostFit fit = planned(lvds(8, "vesa", 80), bundled("imx8mp nxp"), Timing.of(60, 1388, 743));
        assertThat(message(fit, "host.clock")).contains("74.25 MHz", "72 Hz, not 58.18 Hz");
        assertThat(errors(fit(lvds(8, "vesa", 70), bundled("imx8mp nxp")))).containsExactly("host.clock");
        assertThat(errors(fit(lvds(8, "vesa", 70), bundled("imx8mp")))).isEmpty();
    }

    @Test
    void stretchesTheTotalsToAFixedClock() {
        Timing timing = Objects.requireNonNull(
                        fit(lvds(8, "vesa", 80), bundled("imx8mp nxp")).drive())
                .timing();
        assertThat(timing.clockMHz()).isEqualTo(74.25);
        assertThat(timing.refreshHz()).isBetween(55.0, 62.0);
    }

    @Test
    void slowsDownToTheHostsHighestClock() {
        Host slow = host("'transmitter':{'type':'lvds','channels':[2],'clockMHz':{'max':65}}");
        Timing timing = Objects.requireNonNull(fit(Fixtures.panel("T460"), slow).drive())
                .timing();
        assertThat(timing.clockMHz()).isEqualTo(65);
        assertThat(timing.refreshHz()).isBetween(47.0, 63.0);
    }

    @Test
    void catchesATimingAtOrPastTheEdge() {
        Panel panel = lvds(8, "vesa", 80);
        assertThat(codes(planned(panel, bundled("imx6"), Timing.of(60, 1280 + 54, 743)), Finding.Severity.WARNING))
                .contains("timing.at-edge");
        assertThat(errors(planned(panel, bundled("imx6"), Timing.of(60, 1280 + 53, 743))))
                .containsExactly("timing.h-total-low");
    }

    @Test
    void catchesPerChannelAndTotalFiguresMixedUp() {
        HostFit fit = planned(Fixtures.panel("T460"), bundled("sn65dsi84"), Timing.of(148.5, 2200, 1125));
        assertThat(fit.verdict()).isEqualTo(Verdict.DOES_NOT_FIT);
        assertThat(codes(fit, Finding.Severity.WARNING)).contains("timing.channel-mix-up");
        assertThat(planned(Fixtures.panel("T460"), bundled("sn65dsi84"), Timing.of(37.125, 550, 1125))
                        .verdict())
                .isEqualTo(Verdict.DOES_NOT_FIT);
    }

    @Test
    void catchesTheSamePlugWithOtherWiring() {
        Panel panel = Fixtures.partial(
                """
                'connectors':[{'pins':[{'number':1,'role':'ground'},
                  {'number':7,'role':'data','channel':1,'lane':0,'polarity':'negative'},
                  {'number':8,'role':'data','channel':1,'lane':0,'polarity':'positive'},{'number':30,'role':'supply'}]}]""");
        assertThat(fit(panel, bundled("30-pin")).findings())
                .filteredOn(finding -> finding.code().equals("host.cable"))
                .flatExtracting(Finding::pins)
                .containsExactly(1, 30);
    }

    @Test
    void catchesAnotherVariant() {
        assertThat(fit(Fixtures.panel("B160"), bundled("imx6")).findings())
                .extracting(Finding::code)
                .containsExactly("host.interface");
        String sequence =
                "'sequences':[{'intervals':[{'label':'T3','from':'video.on','to':'backlight.on','basis':'stated','ms':{'%s':200}}]}]";
        Host host = host("'delays':[{'from':'video.on','to':'backlight.on','ms':250}]");
        assertThat(errors(fit(Fixtures.partial(sequence.formatted("min")), host)))
                .isEmpty();
        assertThat(errors(fit(Fixtures.partial(sequence.formatted("max")), host)))
                .containsExactly("host.delay");
    }

    @Test
    void catchesPwmOutOfRange() {
        Panel newer = Fixtures.partial("'backlight':{'pwmHz':{'min':800,'max':10000}}");
        Host fixed = host("'pwmHz':{'min':250,'max':250}");
        assertThat(errors(fit(newer, fixed))).containsExactly("host.pwm");
        assertThat(errors(fit(Fixtures.partial("'backlight':{'pwmHz':{'max':1000}}"), fixed)))
                .isEmpty();
        HostFit planned = HostFit.of(newer, bundled("imx6"), Plan.EMPTY.with(Pwm.KEY, new Pwm(250, 50)));
        assertThat(codes(planned, Finding.Severity.WARNING)).containsExactly("host.pwm-planned");
    }

    @Test
    void catchesTooFewLanes() {
        String panel =
                """
                'display':{'pixels':{'h':1920,'v':1080},'bitsPerColor':%s},'link':{'type':'edp','channels':2,'laneRatesGbps':[1.62]},
                'modes':[{'clockMHz':{'typ':138.5},'hTotal':{'typ':2080},'vTotal':{'typ':1111}}]""";
        assertThat(fit(Fixtures.partial(panel.formatted(6)), bundled("sn65dsi86"))
                        .lanes())
                .isEqualTo(new LaneUse(2, 1.62, 18, 138.5));
        HostFit deep = fit(Fixtures.partial(panel.formatted(8)), bundled("sn65dsi86"));
        assertThat(deep.verdict()).isEqualTo(Verdict.DOES_NOT_FIT);
        assertThat(message(deep, "host.lanes")).contains("At 18 bits it would fit");
    }

    @Test
    void checksSuppliesAndLogicLevels() {
        Panel panel = Fixtures.panel("T460");
        assertThat(errors(fit(panel, bundled("vab-820")))).containsExactly("host.supply");
        assertThat(errors(fit(panel, host("'rails':[{'name':'P','feeds':'lcd','volts':[12],'maxAmps':1}]"))))
                .containsExactly("host.current");
        assertThat(errors(fit(panel, host("'logicVolts':1.8")))).containsOnly("host.logic");
        assertThat(errors(fit(panel, host("'logicVolts':3.3")))).isEmpty();
    }

    @Test
    void cannotTellFromTooLittle() {
        HOSTS.hosts().forEach(host -> assertThat(fit(Fixtures.partial(""), host).verdict())
                .isEqualTo(Verdict.CANNOT_TELL));
        Fixtures.bundled()
                .forEach(panel ->
                        assertThat(fit(panel, host("'maker':''")).verdict()).isEqualTo(Verdict.CANNOT_TELL));
        assertThat(fit(Fixtures.panel("T460"), bundled("30-pin")).verdict()).isEqualTo(Verdict.CANNOT_TELL);
    }

    @Test
    void fitsOutrightOnlyWhenAllWasChecked() {
        String pins = "'connectors':[{'pins':[{'number':1,'role':'data','lane':0,'polarity':'negative'}]}]";
        Panel panel = Fixtures.partial(
                """
                'display':{'pixels':{'h':1280,'v':720},'bitsPerColor':6},'link':{'type':'lvds','channels':1},'backlight':{'kind':'none'},
                'supplies':[{'name':'VCC','volts':{'min':3,'max':3.6},'amps':{'max':0.5}}],
                'sequences':[{'intervals':[{'label':'t2','from':'VCC.rise90','to':'video.on','ms':{'max':50}}]}],
                """
                        + pins + "," + WXGA.formatted(80));
        Host host = host(
                """
                'transmitter':{'type':'lvds','channels':[1],'clockMHz':{'max':85},'formats':['jeida-18']},'logicVolts':3.3,
                'rails':[{'name':'P','feeds':'lcd','volts':[3.3],'maxAmps':1}],'delays':[{'from':'lcd.rise90','to':'video.on','ms':20}],
                """
                        + pins);
        assertThat(fit(panel, host).summary()).isEqualTo("Fits.");
    }
}
