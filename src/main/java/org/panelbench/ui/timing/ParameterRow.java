package org.panelbench.ui.timing;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Range;
import org.panelbench.spec.Remark;
import org.panelbench.timing.Axis;
import org.panelbench.timing.Drive;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Parameter;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.NumberField;

/** One parameter: its name, its value per channel and for the whole picture, and its limits. */
final class ParameterRow {
    private static final PseudoClass SUGGESTED = PseudoClass.getPseudoClass("suggested");
    private static final double LIMITS_WIDTH = 104;

    private final Parameter parameter;
    private final DoubleConsumer onValue;
    private final Label name;
    private final NumberField own;
    private final NumberField whole;
    private final Label limits = Layouts.wrapped(Layouts.muted(""));
    private final Tooltip source = Layouts.tooltip("");
    private final Label refusal = Layouts.wrapped(new Label());
    private int factor = 1;

    /** @param onValue takes the figure per channel, and may refuse it with {@link BadInput} */
    ParameterRow(Parameter parameter, DoubleConsumer onValue) {
        this.parameter = parameter;
        this.onValue = onValue;
        own = field(parameter.label(), parameter.unit(), "", this::pass);
        String wholeUnit = parameter.axis() == Axis.H ? "pixels" : parameter.unit();
        whole = field(parameter.label() + ", whole picture", wholeUnit, "-whole", this::passWhole);
        name = new Label(parameter.label());
        name.setLabelFor(own.input());
        limits.setTooltip(source);
        limits.setPrefWidth(LIMITS_WIDTH);
        refusal.getStyleClass().addAll(Styles.DANGER, Styles.TEXT_SMALL);
        refusal.setPrefWidth(300);
        Layouts.showWhen(refusal, refusal.textProperty().isNotEmpty());
    }

    List<Node> cells() {
        return List.of(name, own, whole, limits);
    }

    Node field() {
        return own;
    }

    /** Says why a well-formed number was not taken. */
    Node refusal() {
        return refusal;
    }

    void show(Drive drive, List<Finding> findings) {
        PanelMode table = drive.table();
        Axis axis = parameter.axis();
        Double value = table.value(drive.timing(), parameter);
        Optional<Finding> worst = findings.stream()
                .filter(finding -> finding.target().equals(table.target(parameter)))
                .findFirst();
        factor = table.factor(parameter);
        refusal.setText("");
        Layouts.setShown(whole, factor > 1);
        show(own, value);
        show(whole, value == null ? null : Double.valueOf(value * factor));
        for (NumberField field : List.of(own, whole)) {
            field.setDisable(axis != null && parameter != axis.total() && table.active(axis) == null);
            field.setBroken(Finding.anyError(worst.stream().toList()));
            field.pseudoClassStateChanged(SUGGESTED, drive.suggested(parameter));
        }
        Range range = table.range(parameter);
        Remark remark = table.mode().remark(parameter.field());
        limits.setText(range.isEmpty() ? absence(table, remark) : remark.mark(limitText(table, range)));
        limits.setGraphic(worst.map(finding -> Layouts.icon(finding.severity())).orElse(null));
        source.setText(worst.map(finding -> finding.message() + "\n").orElse("")
                + "Datasheet" + (factor > 1 ? ", per " + table.share() : "") + ": " + range.text(parameter.unit())
                + (remark.source().isEmpty() ? "" : "\nSection " + remark.source())
                + (remark.note().isEmpty() ? "" : "\n" + remark.note()));
    }

    private String absence(PanelMode table, Remark remark) {
        return parameter.porch() && table.mode().deOnly() ? "any (DE only)" : remark.absence();
    }

    private String limitText(PanelMode table, Range range) {
        Integer multiple = parameter == Parameter.H_BLANK ? table.mode().hBlankMultiple() : null;
        String rule = multiple == null || multiple == 1 ? "" : multiple == 2 ? ", even" : ", steps of " + multiple;
        return (range.hasLimit() ? range.limits("") : "typical " + range.text("")) + rule;
    }

    /** A rate that follows from the others is rounded, unless it is the one being typed. */
    private void show(NumberField field, @Nullable Double value) {
        boolean round = parameter.derived() && !field.input().isFocused();
        field.setValue(value != null && round ? Double.valueOf(Math.rint(value * 1e3) / 1e3) : value);
    }

    private NumberField field(String label, String unit, String idSuffix, DoubleConsumer action) {
        NumberField field = new NumberField(label, unit, action);
        field.input().setId("timing-" + parameter.field() + idSuffix);
        return parameter.axis() == null ? field.step(parameter == Parameter.CLOCK ? 0.25 : 1) : field.whole();
    }

    private void passWhole(double value) {
        if (parameter.axis() != null && value % factor != 0) {
            refusal.setText("%s does not divide among %d channels.".formatted(Numbers.text(value, "pixels"), factor));
        } else {
            pass(value / factor);
        }
    }

    private void pass(double value) {
        refusal.setText("");
        try {
            onValue.accept(value);
        } catch (BadInput e) {
            refusal.setText(BadInput.sentence(e));
        }
    }
}
