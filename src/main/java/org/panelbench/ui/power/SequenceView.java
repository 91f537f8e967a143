package org.panelbench.ui.power;

import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Orientation;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Ink;
import org.panelbench.figures.SequenceAxis;
import org.panelbench.figures.SequenceFigure;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Span;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Workspace;

/** The waveforms, whose edges can be dragged and whose intervals can be clicked. */
final class SequenceView extends VBox {
    /** The axis and time zero stay as they were at the press, so that the edge stays under the pointer. */
    private record Drag(Edge edge, Schedule start, SequenceAxis axis, double gripX) {}

    private final FigureView view;
    private final Consumer<Schedule> onMove;
    private final Consumer<Span> onSelect;
    private @Nullable Schedule schedule;
    private List<Span> spans = List.of();
    private Ink ink = Ink.BLUE;
    private String selectedId = "";
    private @Nullable Drag drag;
    private @Nullable Schedule dragged;

    SequenceView(Workspace workspace, String id, Consumer<Schedule> onMove, Consumer<Span> onSelect, Runnable onEdit) {
        this.onSelect = onSelect;
        this.onMove = onMove;
        view = new FigureView(workspace, "Power sequence");
        view.setId(id);
        view.onClick(hit -> spans.stream()
                .filter(span -> SequenceFigure.id(span).equals(hit.id()))
                .findFirst()
                .ifPresent(span -> {
                    onSelect.accept(span);
                    onEdit.run();
                }));
        view.setCursors(hit -> SequenceFigure.isEdge(hit.id()) ? Cursor.H_RESIZE : Cursor.HAND);
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::move);
        view.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> release());
        getChildren().add(view);
    }

    void show(Schedule shown, List<Span> shownSpans, Ink traceInk, @Nullable Span selected) {
        schedule = shown;
        spans = shownSpans;
        ink = traceInk;
        selectedId = selected == null ? "" : SequenceFigure.id(selected);
        redraw();
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    private void redraw() {
        Schedule shown = dragged != null ? dragged : schedule;
        if (shown != null) {
            SequenceFigure figure = new SequenceFigure(shown, spans);
            SequenceAxis frozen = drag == null ? null : drag.axis();
            view.show(width -> figure.draw(width, frozen == null ? figure.axis(width) : frozen, ink, selectedId));
        }
    }

    private void press(MouseEvent event) {
        Schedule start = schedule;
        if (start == null || event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        SequenceFigure figure = new SequenceFigure(start, spans);
        SequenceAxis axis = figure.axis(view.drawing().width());
        drag = view.hitOf(event)
                .flatMap(hit -> figure.edge(hit.id()))
                .map(edge -> new Drag(edge, start, axis, view.pointOf(event).x() - axis.x(start.ms(edge))))
                .orElse(null);
        if (drag != null) {
            Edge edge = drag.edge();
            spans.stream()
                    .filter(span -> span.place() instanceof Span.Between between
                            && between.to().equals(edge))
                    .findFirst()
                    .ifPresent(onSelect);
        }
    }

    private void move(MouseEvent event) {
        if (drag != null && (dragged != null || !event.isStillSincePress())) {
            double x = SequenceFigure.withinTraces(
                    view.pointOf(event).x() - drag.gripX(), view.drawing().width());
            Schedule moved = drag.start().moved(drag.edge(), drag.axis().roundMs(x));
            dragged = moved;
            redraw();
            onMove.accept(moved);
        }
    }

    private void release() {
        drag = null;
        dragged = null;
        redraw();
    }
}
