package org.panelbench.ui.common;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.function.DoubleConsumer;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Quantity;
import org.panelbench.spec.Range;

/**
 * A number with a unit. Each keystroke that makes a good number is passed on; bad text marks the field and says why
 * beneath it. The up and down keys step the value.
 */
public final class NumberField extends VBox {
    private final CustomTextField field = new CustomTextField();
    private final Label reason = new Label();
    private final String unit;
    private final DoubleConsumer onValue;
    private Range allowed = Range.NONE;
    private boolean whole;
    private double step = 1;
    private @Nullable Double value;
    private @Nullable Runnable onEmpty;
    private boolean updating;

    /** @param name for screen readers */
    public NumberField(String name, String unit, DoubleConsumer onValue) {
        this.unit = unit;
        this.onValue = onValue;
        getStyleClass().add("number-field");
        field.setAccessibleText(unit.isEmpty() ? name : name + " in " + unit);
        field.setAlignment(Pos.CENTER_RIGHT);
        field.setPrefColumnCount(7);
        if (!unit.isEmpty()) {
            field.setRight(Layouts.muted(unit));
        }
        reason.getStyleClass().addAll(Styles.DANGER, Styles.TEXT_SMALL);
        reason.setWrapText(true);
        reason.setMinHeight(USE_PREF_SIZE);
        reason.prefWidthProperty().bind(field.widthProperty());
        Layouts.showWhen(reason, reason.textProperty().isNotEmpty());
        field.textProperty().addListener((property, before, text) -> {
            if (!updating) {
                read(text);
            }
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        getChildren().addAll(field, reason);
    }

    /** Refuses what makes no sense at all. A value past a datasheet's limit must get through, to be judged. */
    public NumberField within(double min, double max) {
        allowed = new Range(min, null, max);
        return this;
    }

    public NumberField whole() {
        whole = true;
        return this;
    }

    public NumberField step(double amount) {
        step = amount;
        return this;
    }

    /** Lets the field be empty. */
    public NumberField optional(Runnable whenEmptied) {
        onEmpty = whenEmptied;
        return this;
    }

    /** The last good number; null where there is none. */
    public @Nullable Double value() {
        return value;
    }

    public TextField input() {
        return field;
    }

    /** Shows a value without passing it on; null empties the field. What the user is typing is left alone. */
    public void setValue(@Nullable Double shown) {
        boolean same = shown == null
                ? value == null
                : value != null && Numbers.text(shown).equals(Numbers.text(value));
        value = shown;
        if (!same || (!field.isFocused() && reason.getText().isEmpty())) {
            restore();
        }
    }

    /** Marks a good number that breaks a limit. */
    public void setBroken(boolean broken) {
        field.pseudoClassStateChanged(PseudoClass.getPseudoClass("broken"), broken);
    }

    @Override
    public void requestFocus() {
        field.requestFocus();
        field.selectAll();
    }

    @Override
    public double getBaselineOffset() {
        return field.getBaselineOffset();
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    private void read(String text) {
        if (text.isBlank() && onEmpty != null) {
            refuse("");
            value = null;
            onEmpty.run();
            return;
        }
        double typed;
        try {
            typed = Quantity.parse(text, unit);
        } catch (BadInput e) {
            refuse(BadInput.sentence(e));
            return;
        }
        if (whole && typed != Math.rint(typed)) {
            refuse("Enter a whole number.");
        } else if (!allowed.allows(typed)) {
            refuse("Enter " + allowed.limits(unit) + ".");
        } else {
            refuse("");
            value = typed;
            onValue.accept(typed);
        }
    }

    private void press(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE && !reason.getText().isEmpty()) {
            restore();
            event.consume();
        } else if (value != null && (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN)) {
            double next = value + (event.getCode() == KeyCode.UP ? step : -step) * (event.isShiftDown() ? 10 : 1);
            field.setText(Numbers.text(allowed.clamp(next)));
            field.end();
            event.consume();
        }
    }

    private void restore() {
        updating = true;
        field.setText(value == null ? "" : Numbers.text(value));
        updating = false;
        refuse("");
    }

    private void refuse(String why) {
        reason.setText(why);
        field.pseudoClassStateChanged(Styles.STATE_DANGER, !why.isEmpty());
    }
}
