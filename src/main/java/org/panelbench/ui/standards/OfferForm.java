package org.panelbench.ui.standards;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.panelbench.timing.Axis;
import org.panelbench.timing.CtaMode;
import org.panelbench.timing.Cvt;
import org.panelbench.timing.Offer;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Parameter;
import org.panelbench.timing.PastedTiming;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.NumberField;

/** Where the timing comes from: a formula, a preset or pasted text. */
final class OfferForm {
    private static final String CVT = "CVT";
    private static final String CTA = "CTA-861";
    private static final String PASTE = "Paste";

    private final ObjectProperty<String> source = new SimpleObjectProperty<>(CVT);
    private final ObjectProperty<Cvt> formula = new SimpleObjectProperty<>(Cvt.REDUCED);
    private final ComboBox<CtaMode> preset = Layouts.choice("CTA-861 mode", CtaMode.COMMON, CtaMode::title);
    private final TextArea pasted = new TextArea();
    private final NumberField width;
    private final NumberField height;
    private final NumberField refresh;
    private final VBox view;
    private boolean sizeTyped;

    OfferForm(Runnable changed) {
        DoubleConsumer sized = value -> {
            sizeTyped = true;
            changed.run();
        };
        width = new NumberField("Width", "px", sized)
                .whole()
                .within(1, Cvt.MAX_PIXELS)
                .step(8);
        height = new NumberField("Height", "px", sized).whole().within(1, Cvt.MAX_PIXELS);
        refresh = new NumberField("Refresh", "Hz", sized).within(1, Cvt.MAX_HZ);
        width.setValue(1920.0);
        height.setValue(1080.0);
        refresh.setValue(60.0);
        width.input().setId("standards-width");
        preset.setValue(CtaMode.of(16));
        preset.setVisibleRowCount(14);
        pasted.setId("standards-text");
        pasted.setAccessibleText("Modeline or devicetree timing");
        pasted.setPromptText("Paste a modeline, xrandr --verbose output, a devicetree timing or a drm_display_mode");
        pasted.setWrapText(true);
        pasted.setPrefRowCount(4);
        pasted.setMinHeight(Region.USE_PREF_SIZE);
        // Tab leaves the text, as it does any other field; the text area itself does so only with Ctrl.
        pasted.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
                event.consume();
                pasted.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
            }
        });
        HBox cvt = new HBox(8, labelled("Width", width), labelled("Height", height), labelled("Refresh", refresh));
        Layouts.showWhen(cvt, source.map(CVT::equals));
        Layouts.showWhen(pasted, source.map(PASTE::equals));
        Layouts.showWhen(preset, source.map(CTA::equals));
        HBox formulas = Layouts.segments(List.of(Cvt.values()), Cvt::label, formula);
        cvt.getChildren().add(new VBox(2, Layouts.muted("Blanking"), formulas));
        view = new VBox(
                8,
                Layouts.toolbar(Layouts.segments(List.of(CVT, CTA, PASTE), name -> name, source), preset),
                cvt,
                pasted);
        Stream.<ObservableValue<?>>of(source, formula, preset.valueProperty(), pasted.textProperty())
                .forEach(input -> input.addListener((property, before, now) -> changed.run()));
    }

    Node view() {
        return view;
    }

    /** Until the user types their own, the formula takes the panel's size and rate. */
    void suggest(PanelMode table) {
        if (!sizeTyped) {
            width.setValue((double) Objects.requireNonNullElse(table.wholeActive(Axis.H), 1920));
            height.setValue((double) Objects.requireNonNullElse(table.wholeActive(Axis.V), 1080));
            refresh.setValue(
                    Objects.requireNonNullElse(table.range(Parameter.REFRESH).typ(), 60.0));
        }
    }

    /** Empty while nothing is pasted. */
    Optional<Offer> offer() {
        return switch (source.get()) {
            case CVT -> Optional.of(Offer.of(formula.get(), (int) value(width), (int) value(height), value(refresh)));
            case CTA -> Optional.of(Offer.of(preset.getValue()));
            default ->
                Optional.of(pasted.getText()).filter(text -> !text.isBlank()).map(PastedTiming::read);
        };
    }

    private static double value(NumberField field) {
        return Objects.requireNonNullElse(field.value(), 0.0);
    }

    private static Node labelled(String name, NumberField field) {
        field.setPrefWidth(130);
        return new VBox(2, Layouts.muted(name), field);
    }
}
