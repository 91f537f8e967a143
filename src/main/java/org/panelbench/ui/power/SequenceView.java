package org.panelbench.ui.power;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Orientation;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Hit;
import org.panelbench.drawing.Ink;
import org.panelbench.figures.SequenceAxis;
import org.panelbench.figures.SequenceFigure;
import org.panelbench.figures.SequenceMarks;
import org.panelbench.figures.SequenceZoom;
import org.panelbench.sequence.CriticalPath;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Span;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Range;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** The waveforms: edges are dragged or nudged, intervals clicked, and the axis zoomed, panned and measured. */
final class SequenceView extends VBox {
    static final String HELP =
            "Drag a dot; Shift turns snapping off. Up and Down choose an edge, Left and Right move it"
                    + " by 1 ms (Shift 10, Ctrl 0.1). Ctrl+wheel zooms; drag the background to pan. A and B put a cursor on the edge.";

    /** The axis and time zero stay as they were at the press, so that the edge stays under the pointer. */
    private record Drag(Edge edge, Schedule start, SequenceAxis axis, double gripX) {}

    private final FigureView view;
    private final SequenceLens lens = new SequenceLens(this::redraw, this::stillShare);
    private final Consumer<Schedule> onMove;
    private final Consumer<Span> onSelect;
    private Schedule schedule = Schedule.of(List.of(), Plan.EMPTY);
    private List<Span> spans = List.of();
    private Optional<CriticalPath> critical = Optional.empty();
    private Ink ink = Ink.BLUE;
    private String selectedId = "";
    private @Nullable Edge held;
    private @Nullable Drag drag;
    private @Nullable Schedule dragged;
    private int draggedCursor = -1;
    private double lastX;

    SequenceView(Workspace workspace, String id, Consumer<Schedule> onMove, Consumer<Span> onSelect, Runnable onEdit) {
        super(4);
        this.onSelect = onSelect;
        this.onMove = onMove;
        view = new FigureView(workspace, "Power sequence");
        view.setId(id);
        view.setFocusTraversable(true);
        view.setAccessibleHelp(HELP);
        view.onClick(hit -> spans.stream()
                .filter(span -> SequenceFigure.id(span).equals(hit.id()))
                .findFirst()
                .ifPresent(span -> {
                    onSelect.accept(span);
                    onEdit.run();
                }));
        view.setCursors(hit -> hit.id().startsWith("span:") ? Cursor.HAND : Cursor.H_RESIZE);
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::move);
        view.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> release());
        view.addEventHandler(ScrollEvent.SCROLL, event -> lens.scroll(event, width()));
        view.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
        view.focusVisibleProperty().addListener((property, before, byKeyboard) -> {
            if (byKeyboard && held == null) {
                choose(1);
            }
        });
        lens.name(id);
        getChildren().addAll(lens.bar(), view);
    }

    void show(Schedule shown, List<Span> shownSpans, Ink traceInk, @Nullable Span selected) {
        if (!shown.network().equals(schedule.network())) {
            critical = CriticalPath.of(shown.network());
        }
        schedule = shown;
        spans = shownSpans;
        ink = traceInk;
        selectedId = selected == null ? "" : SequenceFigure.id(selected);
        List<Edge> edges = figure().edges();
        if (held != null && !edges.contains(held)) {
            held = null;
        }
        Layouts.setShown(this, !edges.isEmpty());
        redraw();
    }

    /** Puts a control before the view's own. */
    void addControl(Node control) {
        lens.bar().getChildren().add(2, control);
    }

    boolean isToScale() {
        return lens.zoom().toScale();
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    private SequenceFigure figure() {
        return new SequenceFigure(schedule, spans);
    }

    private double width() {
        return view.drawing().width();
    }

    private SequenceAxis axis() {
        return figure().axis(width(), lens.zoom());
    }

    /** Zooming keeps the chosen edge in place, or else the start of the view. */
    private double stillShare() {
        return held == null ? 0 : Math.max(0, Math.min(1, SequenceFigure.share(axis().x(schedule.ms(held)), width())));
    }

    private void redraw() {
        Schedule shown = dragged != null ? dragged : schedule;
        SequenceFigure figure = new SequenceFigure(shown, spans);
        SequenceAxis frozen = drag == null ? null : drag.axis();
        SequenceZoom zoom = lens.zoom();
        SequenceMarks marks = new SequenceMarks(
                selectedId,
                critical.map(CriticalPath::spans).orElse(List.of()),
                held,
                lens.cursorsMs(shown, figure.edges()));
        lens.describe(shown, held, critical.map(CriticalPath::text).orElse(""));
        view.show(width -> figure.draw(width, frozen == null ? figure.axis(width, zoom) : frozen, ink, marks));
    }

    private void press(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        String id = view.hitOf(event).map(Hit::id).orElse("");
        lastX = view.pointOf(event).x();
        draggedCursor =
                List.of(SequenceMarks.cursorId(0), SequenceMarks.cursorId(1)).indexOf(id);
        Edge edge = figure().edge(id).orElse(null);
        drag = edge == null ? null : new Drag(edge, schedule, axis(), lastX - axis().x(schedule.ms(edge)));
        view.requestFocus();
        // A scroll pane would take the focus back.
        event.consume();
        hold(edge);
    }

    private void hold(@Nullable Edge edge) {
        held = edge;
        spans.stream()
                .filter(span -> span.place() instanceof Span.Between between
                        && between.to().equals(edge))
                .findFirst()
                .ifPresent(onSelect);
        redraw();
    }

    private void move(MouseEvent event) {
        if (!event.isPrimaryButtonDown() || (dragged == null && event.isStillSincePress())) {
            return;
        }
        double x = view.pointOf(event).x();
        if (drag != null) {
            Range window = drag.start().legalWindow(drag.edge());
            List<Double> targetsMs = event.isShiftDown() ? List.of() : List.of(window.low(), window.high());
            double ms = drag.axis().snapMs(SequenceFigure.withinTraces(x - drag.gripX(), width()), targetsMs);
            Schedule moved = drag.start().moved(drag.edge(), ms);
            dragged = moved;
            redraw();
            onMove.accept(moved);
        } else if (draggedCursor >= 0) {
            List<Double> targetsMs = event.isShiftDown()
                    ? List.of()
                    : figure().edges().stream().map(schedule::ms).toList();
            lens.putCursor(draggedCursor, axis().snapMs(SequenceFigure.withinTraces(x, width()), targetsMs));
        } else {
            lens.pan(SequenceFigure.share(lastX, width()) - SequenceFigure.share(x, width()));
        }
        lastX = x;
    }

    private void release() {
        drag = null;
        dragged = null;
        redraw();
    }

    private void key(KeyEvent event) {
        KeyCode code = event.getCode();
        Edge edge = held;
        if (edge != null && (code == KeyCode.LEFT || code == KeyCode.RIGHT)) {
            double stepMs = event.isShiftDown() ? 10 : event.isShortcutDown() ? 0.1 : 1;
            onMove.accept(schedule.moved(edge, schedule.ms(edge) + (code == KeyCode.LEFT ? -stepMs : stepMs)));
        } else if (event.isShortcutDown() || event.isAltDown()) {
            return;
        } else if (code == KeyCode.UP || code == KeyCode.DOWN) {
            choose(code == KeyCode.UP ? -1 : 1);
        } else if (edge != null && (code == KeyCode.A || code == KeyCode.B)) {
            lens.putCursor(code == KeyCode.A ? 0 : 1, schedule.ms(edge));
        } else if (edge != null && code == KeyCode.ESCAPE) {
            hold(null);
        } else if (!lens.key(code)) {
            return;
        }
        event.consume();
    }

    /** Holds the next edge or the one before, and brings it into view. */
    private void choose(int direction) {
        List<Edge> edges = figure().edges();
        if (!edges.isEmpty()) {
            Edge edge = edges.get(held == null ? 0 : Math.floorMod(edges.indexOf(held) + direction, edges.size()));
            double share = SequenceFigure.share(axis().x(schedule.ms(edge)), width());
            lens.pan(share < 0 || share > 1 ? share - 0.5 : 0);
            hold(edge);
        }
    }
}
