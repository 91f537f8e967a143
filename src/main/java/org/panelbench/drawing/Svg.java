package org.panelbench.drawing;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a drawing as SVG, with its text as text. */
public final class Svg implements Surface<RuntimeException> {
    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    public static String of(Drawing drawing) {
        Svg svg = new Svg();
        svg.out.append(
                """
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$spt" height="%2$spt" viewBox="0 0 %1$s %2$s" \
                font-family="%3$s, Arial, Helvetica, sans-serif" stroke-linejoin="round" xml:space="preserve">
                <rect width="%1$s" height="%2$s" fill="#fff"/>
                """
                        .formatted(number(drawing.width()), number(drawing.height()), Typeface.FAMILY));
        drawing.renderOn(svg);
        return svg.out.append("</svg>\n").toString();
    }

    @Override
    public void outline(Mark.Outline outline) {
        out.append(outline.closed() ? "<polygon" : "<polyline");
        attribute(
                "points",
                outline.points().stream()
                        .map(p -> number(p.x()) + "," + number(p.y()))
                        .collect(Collectors.joining(" ")));
        finish(outline.fill(), outline.pen());
    }

    @Override
    public void block(Mark.Block block) {
        out.append("<rect");
        attribute("x", number(block.box().x()));
        attribute("y", number(block.box().y()));
        attribute("width", number(block.box().width()));
        attribute("height", number(block.box().height()));
        if (block.radius() > 0) {
            attribute("rx", number(block.radius()));
        }
        finish(block.fill(), block.pen());
    }

    @Override
    public void words(Mark.Words words) {
        TextStyle style = words.style();
        out.append("<text");
        attribute("x", number(words.x()));
        attribute("y", number(words.y() + style.baselineDrop()));
        attribute("font-size", number(style.size()));
        attribute("text-anchor", style.anchor().name().toLowerCase(Locale.ROOT));
        if (style.bold()) {
            attribute("font-weight", "bold");
        }
        if (style.upward()) {
            attribute("transform", "rotate(-90 " + number(words.x()) + " " + number(words.y()) + ")");
        }
        paint("fill", style.paint());
        out.append('>')
                .append(words.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
                .append("</text>\n");
    }

    @Override
    public void inset(Mark.Inset inset) {
        out.append("<g");
        attribute(
                "transform",
                "translate(" + number(inset.x()) + " " + number(inset.y()) + ") scale(" + number(inset.scale()) + ")");
        out.append(">\n");
        inset.drawing().renderOn(this);
        out.append("</g>\n");
    }

    private void finish(@Nullable Paint fill, @Nullable Pen pen) {
        if (fill == null) {
            attribute("fill", "none");
        } else {
            paint("fill", fill);
        }
        if (pen != null) {
            paint("stroke", pen.paint());
            attribute("stroke-width", number(pen.width()));
            if (pen.dash() > 0) {
                attribute("stroke-dasharray", number(pen.dash()));
            }
        }
        out.append("/>\n");
    }

    private void paint(String property, Paint paint) {
        attribute(property, paint.hex(Theme.LIGHT));
        if (paint.opacity() < 1) {
            attribute(property + "-opacity", number(paint.opacity()));
        }
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 1000), 3)
                .stripTrailingZeros()
                .toPlainString();
    }
}
