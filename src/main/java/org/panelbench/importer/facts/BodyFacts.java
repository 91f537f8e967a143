package org.panelbench.importer.facts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.cells.Texts;
import org.panelbench.spec.Range;

/** The outline, the depth and the bezel opening. */
final class BodyFacts {
    private static final Field OUTLINE = new Field("/mechanical/outlineMm", "Mechanical", "Outline");
    private static final Field BEZEL = new Field("/mechanical/bezelOpeningMm", "Mechanical", "Bezel opening");
    private static final Field DEPTH = new Field("/mechanical/depthMm", "Mechanical", "Depth", "mm", 0.3, 150);
    /** No border is wider, in millimetres, on both sides together. */
    private static final double MAX_BORDERS = 200;

    private BodyFacts() {}

    static void read(List<Statement> statements, DraftBuilder draft) {
        around(Dimensions.all(statements, "bezel"), BEZEL, draft);
        Dimensions outline = around(Dimensions.all(statements, "outline"), OUTLINE, draft);
        if (outline != null && outline.depth() != null) {
            boolean most = Texts.key(outline.from().text()).matches(".*max[^x×*]*");
            DEPTH.putRange(
                    draft,
                    most ? new Range(null, null, outline.depth()) : new Range(null, outline.depth(), null),
                    outline.from());
            return;
        }
        statements.stream()
                .filter(each -> each.is("outline")
                        && each.is("depth")
                        && !Vocabulary.says("thinnest", each.quote())
                        && !each.range("mm").isEmpty())
                .findFirst()
                .ifPresent(depth -> DEPTH.putRange(draft, depthOf(depth), depth));
    }

    private static Range depthOf(Statement depth) {
        Range mm = depth.range("mm");
        return depth.is("thickest") ? new Range(null, null, Amounts.largest(mm)) : mm;
    }

    /** Puts the first size that fits round the active area. */
    private static @Nullable Dimensions around(List<Dimensions> sizes, Field field, DraftBuilder draft) {
        JsonNode area = draft.at("/display/activeAreaMm");
        Range borders = new Range(0.0, null, MAX_BORDERS);
        for (Dimensions size : sizes) {
            if (area.isMissingNode()
                    || (borders.allows(size.h() - area.get("h").asDouble())
                            && borders.allows(size.v() - area.get("v").asDouble()))) {
                field.put(draft, size.size(), size.from());
                return size;
            }
            field.leaveOut(draft, size.from(), "does not fit round the active area");
        }
        return null;
    }
}
