package org.panelbench.ui.review;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.drawing.Box;
import org.panelbench.importer.document.Place;
import org.panelbench.importer.pdf.PdfPages;
import org.panelbench.spec.BadInput;
import org.panelbench.ui.common.Layouts;

/** A PDF, one page at a time, with a place framed on it. One thread does all the rendering. */
final class PageView implements SourceView {
    private static final double ZOOM_STEP = 1.25;
    private static final double MAX_ZOOM = 4;
    private static final double MAX_PIXELS_ACROSS = 3000;
    private static final double FRAME_MARGIN_POINTS = 1;

    private final PdfPages pages;
    private final ExecutorService renderer = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "Rendering pages");
        thread.setDaemon(true);
        return thread;
    });
    private final AtomicInteger latest = new AtomicInteger();
    private final ImageView image = new ImageView();
    private final Rectangle frame = new Rectangle();
    private final Pane sheet = new Pane(image, frame);
    private final ScrollPane scroll = new ScrollPane(sheet);
    private final TextField number = new TextField();
    private final Label status = Layouts.muted("");
    private final Button previous =
            Layouts.button("", Feather.CHEVRON_LEFT, "Previous page (Alt+Left)", () -> turn(-1));
    private final Button next = Layouts.button("", Feather.CHEVRON_RIGHT, "Next page (Alt+Right)", () -> turn(1));
    private final VBox view;
    private @Nullable Place place;
    private @Nullable Rendered shown;
    private int page = 1;
    private double zoom = 1;

    private record Rendered(int page, int pixelsAcross, Box points, Image image) {}

    PageView(PdfPages pages) {
        this.pages = pages;
        number.setId("page-number");
        number.setPrefColumnCount(3);
        number.setAlignment(Pos.CENTER);
        number.setAccessibleText("Page");
        number.setOnAction(event -> {
            String typed = number.getText().strip();
            turn(typed.matches("\\d{1,6}") ? Integer.parseInt(typed) - page : 0);
            event.consume();
        });
        frame.setId("source-place");
        frame.setVisible(false);
        frame.setManaged(false);
        scroll.setId("source-page");
        scroll.setAccessibleText("The datasheet's page");
        scroll.setFocusTraversable(true);
        scroll.setPannable(true);
        scroll.setVbarPolicy(ScrollPane.ScrollBarPolicy.ALWAYS);
        scroll.viewportBoundsProperty()
                .map(port -> Math.round(port.getWidth()))
                .addListener((property, before, now) -> update());
        scroll.addEventFilter(ScrollEvent.SCROLL, event -> {
            if (event.isShortcutDown() && event.getDeltaY() != 0) {
                zoom(event.getDeltaY() > 0 ? ZOOM_STEP : 1 / ZOOM_STEP);
                event.consume();
            }
        });
        next.setId("page-next");
        view = new VBox(
                6,
                Layouts.toolbar(
                        previous,
                        number,
                        new Label("of " + pages.count()),
                        next,
                        status,
                        Layouts.spacer(),
                        Layouts.button("", Feather.ZOOM_OUT, "Zoom out (Ctrl+wheel)", () -> zoom(1 / ZOOM_STEP)),
                        Layouts.button("", Feather.ZOOM_IN, "Zoom in (Ctrl+wheel)", () -> zoom(ZOOM_STEP)),
                        Layouts.button("", Feather.MAXIMIZE, "Fit the width", () -> zoom(1 / zoom))),
                Layouts.grow(scroll));
        view.sceneProperty().addListener((property, before, scene) -> {
            if (scene != null) {
                scene.getAccelerators().put(KeyCombination.keyCombination("Alt+Left"), previous::fire);
                scene.getAccelerators().put(KeyCombination.keyCombination("Alt+Right"), next::fire);
            }
        });
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void show(Place wanted) {
        if (wanted.page() > 0) {
            place = wanted;
            turn(wanted.page() - page);
        }
    }

    @Override
    public void close() {
        latest.incrementAndGet();
        renderer.execute(pages::close);
        renderer.shutdown();
    }

    private void turn(int by) {
        page = Math.max(1, Math.min(pages.count(), page + by));
        update();
    }

    private void zoom(double factor) {
        zoom = Math.max(0.5, Math.min(MAX_ZOOM, zoom * factor));
        update();
    }

    private double width() {
        return (Math.round(scroll.getViewportBounds().getWidth()) - 1) * zoom;
    }

    private void update() {
        number.setText(Integer.toString(page));
        previous.setDisable(page == 1);
        next.setDisable(page == pages.count());
        if (width() <= 0 || renderer.isShutdown()) {
            return;
        }
        int ticket = latest.incrementAndGet();
        int wanted = page;
        // Twice the screen's pixels keep small print sharp.
        int pixels = (int) Math.min(MAX_PIXELS_ACROSS, 2 * width());
        Rendered current = shown;
        if (current != null && current.page() == wanted) {
            display(current);
            if (current.pixelsAcross() == pixels) {
                return;
            }
        } else {
            frame.setVisible(false);
            image.setOpacity(0.3);
            status.setText("Drawing the page…");
        }
        renderer.execute(() -> render(ticket, wanted, pixels));
    }

    private void render(int ticket, int wanted, int pixels) {
        if (ticket != latest.get()) {
            return;
        }
        Runnable outcome;
        try {
            Box points = pages.size(wanted);
            Image picture = image(pages.render(wanted, pixels / points.width()));
            outcome = () -> display(new Rendered(wanted, pixels, points, picture));
        } catch (BadInput e) {
            outcome = () -> status.setText(BadInput.sentence(e));
        }
        Runnable result = outcome;
        Platform.runLater(() -> {
            if (ticket == latest.get()) {
                result.run();
            }
        });
    }

    private void display(Rendered rendered) {
        shown = rendered;
        double scale = width() / rendered.points().width();
        double height = rendered.points().height() * scale;
        status.setText("");
        image.setOpacity(1);
        image.setImage(rendered.image());
        image.setFitWidth(width());
        image.setFitHeight(height);
        Box box = place != null && place.page() == page ? place.box() : new Box(0, 0, 0, 0);
        Box framed = box.grown(FRAME_MARGIN_POINTS);
        frame.setVisible(box.width() > 0);
        frame.setX(framed.x() * scale);
        frame.setY(framed.y() * scale);
        frame.setWidth(framed.width() * scale);
        frame.setHeight(framed.height() * scale);
        scroll.layout();
        Bounds port = scroll.getViewportBounds();
        scroll.setHvalue(centred(box.centerX() * scale, width(), port.getWidth()));
        scroll.setVvalue(centred(box.centerY() * scale, height, port.getHeight()));
    }

    private static double centred(double at, double whole, double seen) {
        return whole <= seen ? 0 : Math.max(0, Math.min(1, (at - seen / 2) / (whole - seen)));
    }

    private static Image image(PdfPages.Picture picture) {
        int width = picture.width();
        WritableImage image = new WritableImage(width, picture.height());
        image.getPixelWriter()
                .setPixels(0, 0, width, picture.height(), PixelFormat.getIntArgbInstance(), picture.argb(), 0, width);
        return image;
    }
}
