package org.panelbench.ui.backlight;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.DoubleConsumer;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.panelbench.backlight.PwmParameter;
import org.panelbench.backlight.Verdict;
import org.panelbench.figures.PwmScale;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.NumberField;

/** A field and a slider for one number of the PWM setting. */
final class PwmInput extends VBox {
    private final PwmParameter parameter;
    private final DoubleConsumer onValue;
    private final NumberField field;
    private final Slider slider = new Slider(0, 1, 0);
    private PwmScale scale;
    private double value;
    private boolean updating;

    PwmInput(PwmParameter parameter, DoubleConsumer onValue) {
        super(6);
        this.parameter = parameter;
        this.onValue = onValue;
        scale = PwmScale.of(parameter, List.of());
        String name = "PWM " + Names.of(parameter);
        field = new NumberField(name, parameter.unit(), this::type)
                .within(parameter.possible().low(), parameter.possible().high());
        field.input().setId("pwm-" + Names.of(parameter));
        field.setPrefWidth(140);
        slider.setId("pwm-" + Names.of(parameter) + "-slider");
        slider.getStyleClass().add(Styles.SMALL);
        slider.setAccessibleText(name);
        slider.setTooltip(Layouts.tooltip("Drag, or step with the arrow keys"));
        slider.valueProperty().addListener((property, before, share) -> {
            if (!updating) {
                onValue.accept(scale.valueAt(share.doubleValue()));
            }
        });
        slider.addEventFilter(KeyEvent.KEY_PRESSED, this::step);
        Label label = new Label(parameter.label());
        label.setLabelFor(field.input());
        HBox row = new HBox(label, Layouts.spacer(), field);
        row.setAlignment(Pos.BASELINE_LEFT);
        getChildren().addAll(row, slider);
    }

    void show(double shown, List<Panel> panels) {
        value = shown;
        scale = PwmScale.of(parameter, panels);
        field.setValue(shown);
        field.setBroken(Verdict.anyBroken(panels, parameter, shown));
        updating = true;
        slider.setValue(scale.share(shown));
        updating = false;
    }

    void edit() {
        field.requestFocus();
    }

    /** The field lets rounding errors past its limits through. */
    private void type(double typed) {
        onValue.accept(Math.max(
                parameter.possible().low(), Math.min(parameter.possible().high(), typed)));
    }

    /** A slider's own steps are equal lengths, which on a logarithmic scale skip values or repeat them. */
    private void step(KeyEvent event) {
        int direction =
                switch (event.getCode()) {
                    case RIGHT, UP -> 1;
                    case LEFT, DOWN -> -1;
                    default -> 0;
                };
        if (direction != 0) {
            onValue.accept(scale.next(value, direction));
            event.consume();
        }
    }
}
