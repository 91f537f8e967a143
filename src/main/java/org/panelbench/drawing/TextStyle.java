package org.panelbench.drawing;

import java.util.ArrayList;
import java.util.List;

/** @param upward turned a quarter turn, to be read from bottom to top */
public record TextStyle(double size, Paint paint, boolean bold, Anchor anchor, boolean upward) {
    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    public static TextStyle of(double size) {
        return new TextStyle(size, Ink.TEXT, false, Anchor.START, false);
    }

    public TextStyle in(Paint other) {
        return new TextStyle(size, other, bold, anchor, upward);
    }

    public TextStyle strong() {
        return new TextStyle(size, paint, true, anchor, upward);
    }

    public TextStyle anchored(Anchor other) {
        return new TextStyle(size, paint, bold, other, upward);
    }

    public TextStyle centered() {
        return anchored(Anchor.MIDDLE);
    }

    public TextStyle ended() {
        return anchored(Anchor.END);
    }

    public TextStyle turned() {
        return new TextStyle(size, paint, bold, anchor, true);
    }

    public double lineHeight() {
        return size * 1.3;
    }

    /** How far below the middle of a line its baseline lies. */
    public double baselineDrop() {
        return size * 0.35;
    }

    public double width(String text) {
        return Typeface.of(bold).width(text) * size;
    }

    /** How far the text starts before its anchor point. */
    public double lead(String text) {
        return anchor == Anchor.START ? 0 : width(text) / (anchor == Anchor.MIDDLE ? 2 : 1);
    }

    /** The text, cut with an ellipsis where it is wider than the room. */
    public String clipped(String text, double room) {
        return width(text) <= room
                ? text
                : text.substring(0, fitting(text, room - width("…"))).stripTrailing() + "…";
    }

    /** Lines no wider than the room, broken at spaces where there are any. */
    public List<String> wrapped(String text, double room) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\\R", -1)) {
            String rest = paragraph.strip();
            for (int end = fitting(rest, room); end < rest.length(); end = fitting(rest, room)) {
                int space = rest.lastIndexOf(' ', end);
                int cut = space > 0 ? space : Math.max(end, rest.offsetByCodePoints(0, 1));
                lines.add(rest.substring(0, cut));
                rest = rest.substring(cut).stripLeading();
            }
            lines.add(rest);
        }
        return lines;
    }

    private int fitting(String text, double room) {
        double used = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            used += Typeface.of(bold).advance(text.codePointAt(i)) * size;
            if (used > room + 1e-6) {
                return i;
            }
        }
        return text.length();
    }
}
