package org.panelbench.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelbench.library.Folders;
import org.panelbench.library.JsonFiles;
import org.panelbench.library.Library;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.Json;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.ui.common.Appearance;
import org.panelbench.ui.common.Tables;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.form.Option;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

class PanelEditorTest extends ApplicationTest {
    @TempDir
    Path home;

    private final StackPane root = new StackPane();
    private Workspace workspace;
    private PanelEditor editor;

    @Override
    public void start(Stage stage) {
        Folders folders = new Folders(Path.of("specs"), home);
        workspace = new Workspace(folders, Library.load(folders));
        Appearance.install(workspace);
        stage.setScene(new Scene(root, 640, 640));
        Appearance.apply(workspace, stage.getScene());
        stage.sizeToScene();
        stage.show();
    }

    private void edit(ObjectNode spec) {
        interact(() -> {
            editor = new PanelEditor(workspace, spec);
            root.getChildren().setAll(editor);
        });
    }

    private void edit(String members) {
        edit(JsonFiles.tree("test", ("{'format':1,'maker':'Test','model':'X1'," + members + "}").replace('\'', '"')));
    }

    private void type(String pointer, String text) {
        interact(() -> editor.focus(pointer));
        push(KeyCode.SHORTCUT, KeyCode.A).push(KeyCode.DELETE).write(text, 0);
        WaitForAsyncUtils.waitForFxEvents();
    }

    private String at(String pointer) {
        return editor.tree().getValue().at(pointer).toString().replace('"', '\'');
    }

    private void choose(String pointer, String label) {
        interact(() -> {
            ComboBox<Option> box = lookup("#form" + pointer.replace('/', '-')).queryComboBox();
            box.setValue(box.getItems()
                    .filtered(option -> option.label().equals(label))
                    .get(0));
        });
    }

    /** Gives every list of objects one item, and collects the pointer of every value. */
    private static void walk(Type type, String pointer, ObjectNode spec, List<String> leaves) {
        if (type instanceof ParameterizedType list
                && list.getActualTypeArguments()[0] instanceof Class<?> item
                && item.isRecord()
                && item != Pin.class) {
            spec.withArray(pointer).addObject();
            walk(item, pointer + "/0", spec, leaves);
        } else if (type instanceof Class<?> holder && holder.isRecord()) {
            for (RecordComponent member : holder.getRecordComponents()) {
                if (!Set.of("about", "format").contains(member.getName())) {
                    walk(member.getGenericType(), pointer + "/" + member.getName(), spec, leaves);
                }
            }
        } else {
            leaves.add(pointer);
        }
    }

    @Test
    void everyMemberOfTheModelHasAField() {
        ObjectNode spec = Json.MAPPER.createObjectNode();
        List<String> leaves = new ArrayList<>();
        walk(Panel.class, "", spec, leaves);
        edit(spec);
        List<String> missing = new ArrayList<>();
        interact(() -> leaves.forEach(pointer -> {
            editor.reveal(pointer);
            if (((ScrollPane) editor.getCenter()).getContent().lookup("#form" + pointer.replace('/', '-')) == null) {
                missing.add(pointer);
            }
        }));
        assertThat(leaves).contains("/optics/red/x/typ", "/straps/0/open/active");
        assertThat(missing).isEmpty();
    }

    @Test
    void everyBundledSpecIsSavedUnchangedAfterAllItsFormsWereShown() {
        for (SpecFile bundled : workspace.library().files()) {
            ObjectNode spec = bundled.tree();
            spec.withObject("/display/ourOwn").put("stock", 3);
            edit(spec);
            interact(() -> {
                showAll(spec, "");
                editor.save();
            });
            SpecFile copy = workspace.library().byKey(bundled.panel().key()).orElseThrow();
            assertThat(copy.isOwn()).isTrue();
            assertThat((Object) copy.tree()).isEqualTo(spec);
        }
    }

    private void showAll(JsonNode node, String pointer) {
        if (node.isArray() && !pointer.endsWith("/pins")) {
            IntStream.range(0, node.size())
                    .filter(index -> node.get(index).isObject())
                    .forEach(index -> showAll(node.get(index), pointer + "/" + index));
        } else if (node.isObject() && pointer.matches("(/\\w+)?|.*\\d")) {
            editor.reveal(pointer);
            node.properties().forEach(member -> showAll(member.getValue(), pointer + "/" + member.getKey()));
        }
    }

    @Test
    void typingClearsOnlyThatUnreviewedMarkAndUndoBringsItBack() {
        edit(
                "'supplies':[{'name':'VDD','x':1,'volts':{'typ':12},'about':{'volts':{'status':'unreviewed','source':'p. 5'},'amps':{'status':'unreviewed'}}}]");
        List<String> focused = new ArrayList<>();
        editor.onFocus(focused::add);
        type("/supplies/0/volts/typ", "3300 mV");
        assertThat(focused).endsWith("/supplies/0/volts/typ");
        assertThat(at("/supplies/0"))
                .contains(
                        "'x':1",
                        "'volts':{'typ':3.3}",
                        "'about':{'volts':{'source':'p. 5'},'amps':{'status':'unreviewed'}}");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(editor.isChanged()).isFalse();
    }

    @Test
    void aStatusIsSetBesideItsValueAndAnEmptiedSizeIsAbsent() {
        edit("'display':{'pitchMm':{'h':0.2,'v':0.2}}");
        type("/display/pitchMm/h", "");
        assertThat(editor.problem().getValue()).startsWith("display.pitchMm.h: ");
        type("/display/pitchMm/v", "");
        clickOn("#remark-display-pitchMm");
        choose("/display/about/pitchMm/status", "TBD");
        assertThat(at("/display")).isEqualTo("{'about':{'pitchMm':{'status':'tbd'}}}");
    }

    @Test
    void aFindingAppearsWhileTypingAndLeadsToItsField() {
        edit("'modes':[{'name':'59'},{'name':'59.94 Hz','hTotal':{'max':2000}}]");
        type("/modes/1/hTotal/min", "2200");
        interact(() -> editor.reveal("/maker"));
        assertThat(lookup("#editor-check").queryLabeled().getText()).contains("1 error");
        clickOn("#editor-first-finding");
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(root.getScene().getFocusOwner().getId()).isEqualTo("form-modes-1-hTotal-min");
    }

    @Test
    void aMistypedNumberIsNotSaved() {
        edit("'display':{}");
        type("/display/diagonalInch", "1,234");
        interact(() -> assertThat(editor.save()).isEmpty());
        clickOn("OK");
        assertThat(home.resolve("panels")).doesNotExist();
    }

    @Test
    void pastedPinsJoinTheOthersAndBadTextChangesNothing() {
        edit("'connectors':[{'pins':[{'number':1,'symbol':'old'},{'number':9,'symbol':'VDD'}]}]");
        interact(() -> editor.reveal("/connectors/0/name"));
        interact(() -> Tables.copy("Pin\tSymbol\n1\tGND\n2\tRXO0-\n3\tRXO0+\n"));
        clickOn("#paste-pins");
        assertThat(editor.tree().getValue().findValuesAsText("symbol")).containsExactly("GND", "RXO0-", "RXO0+", "VDD");
        assertThat(lookup(".table-view").queryTableView().getColumns().get(6).getCellData(1))
                .isEqualTo("(negative)");
        String pins = at("/connectors");
        interact(() -> Tables.copy("hello"));
        clickOn("#paste-pins");
        assertThat(lookup("#pins-outcome").queryLabeled().getText()).contains("holds no pin table");
        assertThat(at("/connectors")).isEqualTo(pins);
    }

    @Test
    void aRenamedSupplyKeepsItsEdgesAndPinsAndLeavesTheOthers() {
        edit(
                """
                'supplies':[{'name':'VCC'},{'name':'VDD'}],'connectors':[{'pins':[{'number':1,'rail':'VCC'}]}],
                'discrepancies':[{'severity':'note','code':'c','message':'m','path':'supplies.VCC.volts'}],
                'sequences':[{'intervals':[{'label':'t1','from':'VCC.rise90','to':'VDD.rise10','basis':'stated'}]}]""");
        type("/supplies/0/name", "VDD2");
        assertThat(at("/sequences/0/intervals/0"))
                .isEqualTo("{'label':'t1','from':'VDD2.rise90','to':'VDD.rise10','basis':'stated'}");
        assertThat(at("/connectors/0/pins/0/rail")).isEqualTo("'VDD2'");
        assertThat(at("/discrepancies/0/path")).isEqualTo("'supplies.VDD2.volts'");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(at("/sequences/0/intervals/0/from")).isEqualTo("'VCC.rise90'");
    }

    @Test
    void aPinIsTypedOverAndCleared() {
        edit("'connectors':[{'pins':[{'number':1,'symbol':'old','description':'stale'}]}]");
        interact(() -> editor.focus("/connectors/0/pins/0"));
        WaitForAsyncUtils.waitForFxEvents();
        write("GND", 0).push(KeyCode.ENTER).push(KeyCode.RIGHT).push(KeyCode.DELETE);
        assertThat(at("/connectors/0/pins/0")).isEqualTo("{'number':1,'symbol':'GND'}");
    }

    @Test
    void typingOneLevelLeavesTheOtherUnreviewed() {
        edit("'backlight':{'enable':{'lowVolts':{'max':0.5}},'about':{'enable':{'status':'unreviewed'}}}");
        type("/backlight/enable/highVolts/min", "2.4");
        assertThat(at("/backlight/about/enable/status")).isEqualTo("'unreviewed'");
    }

    @Test
    void pickedEdgesPlaceAnUnknownInterval() {
        edit("'supplies':[{'name':'VCC'}],'sequences':[{'intervals':[{'label':'t2','basis':'unknown'}]}]");
        interact(() -> editor.reveal("/sequences/0/intervals/0"));
        choose("/sequences/0/intervals/0/from", "VCC up at 90 %");
        choose("/sequences/0/intervals/0/to", "video on");
        assertThat(at("/sequences/0/intervals/0"))
                .isEqualTo("{'label':'t2','basis':'assumed','from':'VCC.rise90','to':'video.on'}");
    }
}
