package org.panelbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.panelbench.ui.common.FigureView;
import org.testfx.util.WaitForAsyncUtils;

/** What every page of every tab owes its user. */
class EveryPageTest extends WindowTest {
    private final Set<String> faults = new TreeSet<>();

    @Test
    void controlsHaveNamesButtonsAreWholeAndTablesCanBeCopied() {
        open("Compare", "T460", "T546", "T420");
        TabPane tabs = lookup("#features").query();
        List<String> seen = new ArrayList<>();
        for (Tab tab : tabs.getTabs()) {
            select(tab);
            for (Tab page : tab.getContent() instanceof TabPane pages ? pages.getTabs() : List.of(tab)) {
                select(page);
                seen.add(page.getText());
                interact(() -> inspect(page.getText(), tabs.getScene().getRoot()));
            }
        }

        assertThat(seen).contains("Compare", "VCOM", "Bit map", "Cable", "Capture");
        assertThat(faults).isEmpty();
    }

    @Test
    void aDrawnTableIsCopiedByKeyboardAlone() {
        open("Power", "T460");
        push(KeyCode.F6).push(KeyCode.TAB).push(KeyCode.SHORTCUT, KeyCode.C);
        interact(() -> assertThat(Clipboard.getSystemClipboard().getString())
                .contains("Panel\tVoltage\tTypical\tMaximum", "T460HVD01.0\t12 V (10.8 to 13.2)\t0.85 A\t1.2 A"));

        push(KeyCode.SHIFT, KeyCode.F10).clickOn("Copy picture");
        interact(() -> assertThat(Clipboard.getSystemClipboard().hasImage()).isTrue());
    }

    private void select(Tab tab) {
        interact(() -> tab.getTabPane().getSelectionModel().select(tab));
        WaitForAsyncUtils.waitForFxEvents();
    }

    private void inspect(String page, Parent root) {
        root.applyCss();
        root.layout();
        shown(root).forEach(node -> {
            if (needsName(node) && !hasName(node)) {
                faults.add(page + ": no accessible name: " + node);
            }
            if (node instanceof ButtonBase button && isCutShort(button)) {
                faults.add(page + ": cut short: " + node);
            }
            if (node instanceof TableView<?> table && table.getContextMenu() == null) {
                faults.add(page + ": cannot be copied: " + node);
            }
        });
    }

    private static Stream<Node> shown(Node node) {
        Stream<Node> children =
                node instanceof Parent parent ? parent.getChildrenUnmodifiable().stream() : Stream.empty();
        return node.isVisible()
                ? Stream.concat(Stream.of(node), children.flatMap(EveryPageTest::shown))
                : Stream.empty();
    }

    private static boolean needsName(Node node) {
        return node.isFocusTraversable()
                && Stream.of(
                                ButtonBase.class,
                                ComboBoxBase.class,
                                TextInputControl.class,
                                Slider.class,
                                TableView.class,
                                ListView.class,
                                FigureView.class)
                        .anyMatch(kind -> kind.isInstance(node));
    }

    private static boolean hasName(Node node) {
        return Stream.of(node.getAccessibleText(), node instanceof Labeled labeled ? labeled.getText() : null)
                .filter(Objects::nonNull)
                .anyMatch(Predicate.not(String::isBlank));
    }

    /** The line of the worst finding is cut by design: a click unfolds it. */
    private static boolean isCutShort(ButtonBase button) {
        return !"worst-finding".equals(button.getId())
                && shown(button)
                        .anyMatch(part ->
                                part instanceof Text text && text.getText().endsWith("..."));
    }
}
