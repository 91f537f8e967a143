package org.panelbench.ui.capture;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.Channel;
import org.panelbench.capture.judge.Measured;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Hit;
import org.panelbench.figures.CaptureFigure;
import org.panelbench.figures.CaptureMarks;
import org.panelbench.figures.CaptureRuler;
import org.panelbench.figures.CaptureZoom;
import org.panelbench.figures.SequenceMarks;
import org.panelbench.spec.Finding.Moment;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** The traces: zoomed, panned and measured by mouse and keyboard, with a button on each lane's name. */
final class TraceView {
    static final String HELP = "Ctrl+wheel, + and − zoom; drag the background to pan. Drag a cursor by its flag; Shift"
            + " turns snapping off. A or B takes a cursor: Left and Right move it by a pixel (Shift 10), Up and Down"
            + " to the next measured edge.";

    private static final double SNAP_PIXELS = 6;

    private final FigureView view;
    private final Lanes lanes = new Lanes();
    private final ScrollPane scroll = Layouts.scroll(lanes);
    private final CaptureLens lens = new CaptureLens(this::redraw);
    private List<MenuButton> names = List.of();
    private @Nullable CaptureFigure figure;
    private String selected = "";
    private @Nullable Moment lit;
    private boolean draggingCursor;
    private double lastX;

    TraceView(Workspace workspace, Consumer<Measured> onSelect) {
        view = new FigureView(workspace, "Capture");
        view.setId("capture-figure");
        view.setFocusTraversable(true);
        view.setAccessibleHelp(HELP);
        view.onClick(hit -> interval(hit).ifPresent(onSelect));
        view.setCursors(hit -> cursorIndex(hit) < 0 ? Cursor.HAND : Cursor.H_RESIZE);
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        view.addEventHandler(ScrollEvent.SCROLL, event -> ruler().ifPresent(ruler -> lens.zooms()
                .scroll(event, ruler.share(event.getX()), ruler.plot().width())));
        view.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
        scroll.viewportBoundsProperty()
                .map(bounds -> bounds.getHeight())
                .addListener((height, before, now) -> redraw());
    }

    Node view() {
        return scroll;
    }

    CaptureLens lens() {
        return lens;
    }

    /** The zoom and the cursors stay for as long as the capture does. */
    void show(CaptureFigure shown, List<MenuButton> laneNames) {
        boolean same = figure != null && figure.capture().equals(shown.capture());
        int focused = IntStream.range(0, names.size())
                .filter(index -> names.get(index).isFocused())
                .findFirst()
                .orElse(-1);
        figure = shown;
        names = laneNames;
        lanes.fill();
        if (!same) {
            lens.reset(CaptureZoom.of(shown.capture()));
        } else if (focused >= 0) {
            names.get(focused).requestFocus();
        }
        mark("", null);
    }

    void mark(String label, @Nullable Moment moment) {
        selected = label;
        lit = moment;
        redraw();
    }

    private void redraw() {
        CaptureFigure shown = figure;
        if (shown != null) {
            CaptureZoom zoom = lens.zoom();
            CaptureMarks marks = new CaptureMarks(selected, lit, lens.cursorsS());
            double height = scroll.getViewportBounds().getHeight() - 1;
            view.show(width -> shown.draw(width, height, zoom, marks));
        }
    }

    private Optional<CaptureRuler> ruler() {
        return Optional.ofNullable(figure).map(shown -> shown.ruler(Math.floor(view.getWidth()), lens.zoom()));
    }

    private Optional<Measured> interval(Hit hit) {
        return Stream.ofNullable(figure)
                .flatMap(shown -> shown.intervals().stream())
                .filter(measured -> CaptureFigure.id(measured).equals(hit.id()))
                .findFirst();
    }

    private static int cursorIndex(Hit hit) {
        return List.of(SequenceMarks.cursorId(0), SequenceMarks.cursorId(1)).indexOf(hit.id());
    }

    private void press(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        Optional<Hit> hit = view.hitOf(event);
        int cursor = hit.map(TraceView::cursorIndex).orElse(-1);
        draggingCursor = cursor >= 0;
        if (draggingCursor) {
            lens.hold(cursor);
        } else if (event.getClickCount() == 2) {
            hit.flatMap(this::interval).map(Measured::reading).ifPresent(reading -> lens.lookAt(reading.when()));
        }
        lastX = event.getX();
        view.requestFocus();
        // The scroll pane would take the focus back.
        event.consume();
    }

    private void drag(MouseEvent event) {
        if (!event.isPrimaryButtonDown() || event.isStillSincePress()) {
            return;
        }
        CaptureRuler ruler = ruler().orElseThrow();
        if (draggingCursor) {
            double seconds = ruler.zoom().secondsAt(Math.max(0, Math.min(1, ruler.share(event.getX()))));
            double reachS = event.isShiftDown() ? 0 : SNAP_PIXELS * ruler.pixelS();
            lens.moveHeld(nearest(measuredEdgesS(), seconds, reachS)
                    .or(() -> nearest(logicEdgesS(seconds), seconds, reachS))
                    .orElse(seconds));
        } else {
            lens.pan(ruler.share(lastX) - ruler.share(event.getX()));
        }
        lastX = event.getX();
    }

    private void key(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        KeyCode code = event.getCode();
        switch (code) {
            case A, B -> lens.hold(code == KeyCode.A ? 0 : 1);
            case LEFT, RIGHT -> nudge((code == KeyCode.LEFT ? -1 : 1) * (event.isShiftDown() ? 10 : 1));
            case UP, DOWN -> jump(code == KeyCode.UP ? -1 : 1);
            case ESCAPE -> lens.hideCursors();
            default -> {
                if (!lens.zooms().key(code)) {
                    return;
                }
            }
        }
        event.consume();
    }

    private void nudge(int steps) {
        if (lens.cursorsS().isEmpty()) {
            lens.pan(steps / 10.0);
        } else {
            lens.moveHeld(lens.heldS() + steps * ruler().orElseThrow().pixelS());
        }
    }

    private void jump(int direction) {
        if (lens.cursorsS().isEmpty()) {
            lens.hold(0);
        }
        double fromS = lens.heldS();
        nearest(measuredEdgesS().filter(edgeS -> direction * (edgeS - fromS) > 0), fromS, Double.POSITIVE_INFINITY)
                .ifPresent(lens::moveHeld);
    }

    private Stream<Double> measuredEdgesS() {
        return Stream.ofNullable(figure)
                .flatMap(shown -> shown.intervals().stream())
                .flatMap(measured -> Stream.ofNullable(measured.reading()))
                .flatMap(reading ->
                        Stream.of(reading.when().startS(), reading.when().endS()));
    }

    /** Each logic channel's changes on either side of a time. */
    private Stream<Double> logicEdgesS(double seconds) {
        return Stream.ofNullable(figure)
                .flatMap(shown -> shown.capture().channels().stream())
                .filter(channel -> channel.kind() == Channel.Kind.LOGIC)
                .flatMap(channel -> {
                    int next = channel.times().indexFrom(seconds);
                    return Stream.of(next - 1, next)
                            .filter(index -> index > 0 && index < channel.size())
                            .map(channel.times()::secondsAt);
                });
    }

    private static Optional<Double> nearest(Stream<Double> edgesS, double seconds, double reachS) {
        return edgesS.filter(edgeS -> Math.abs(edgeS - seconds) < reachS)
                .min(Comparator.comparingDouble(edgeS -> Math.abs(edgeS - seconds)));
    }

    /** The figure, with each button laid over the name that it stands for. */
    private final class Lanes extends Region {
        void fill() {
            getChildren().setAll(view);
            getChildren().addAll(names);
        }

        @Override
        public Orientation getContentBias() {
            return Orientation.HORIZONTAL;
        }

        @Override
        protected double computePrefHeight(double width) {
            return view.prefHeight(width);
        }

        @Override
        protected void layoutChildren() {
            view.resizeRelocate(0, 0, getWidth(), getHeight());
            for (int i = 0; figure != null && i < names.size(); i++) {
                Box box = view.drawing()
                        .hit(CaptureFigure.id(figure.capture().channels().get(i)))
                        .orElseThrow()
                        .box();
                names.get(i).resizeRelocate(box.x(), Math.floor(box.y()), box.width(), box.height());
            }
        }
    }
}
