package org.panelbench.importer.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.panelbench.drawing.Box;

/** Finds the boxes that a page's rules close, and groups those that touch. */
final class Lattice {
    /** Past these a page is a drawing or graph paper, which would be slow to search. */
    private static final int MAX_RULES = 400;

    private static final int MAX_BOXES = 5000;

    private Lattice() {}

    static List<List<Box>> groups(Page page) {
        List<Rule> level = withOpenSides(longest(page.level()), longest(page.upright()));
        List<Rule> upright = withOpenSides(longest(page.upright()), longest(page.level()));
        List<Box> boxes = new ArrayList<>();
        for (Rule top : level) {
            List<Rule> walls = upright.stream()
                    .filter(wall -> wall.meets(top) && wall.to() > top.at() + Rule.NEAR)
                    .toList();
            for (int i = 0; i < walls.size() - 1; i++) {
                close(top, walls.get(i), walls.subList(i + 1, walls.size()), level)
                        .ifPresent(boxes::add);
            }
        }
        if (boxes.size() > MAX_BOXES) {
            return List.of();
        }
        return touching(
                boxes.stream().filter(box -> !isFrame(box, boxes, page.paper())).toList());
    }

    private static List<Rule> longest(List<Rule> rules) {
        return rules.stream()
                .sorted(Comparator.comparingDouble(rule -> rule.from() - rule.to()))
                .limit(MAX_RULES)
                .sorted(Comparator.comparingDouble(Rule::at))
                .toList();
    }

    /** Adds the outer rules that a table leaves out: wherever several of its crossing rules end in the open. */
    private static List<Rule> withOpenSides(List<Rule> rules, List<Rule> crossing) {
        List<Rule> all = new ArrayList<>(rules);
        for (Rule rule : rules) {
            List<Rule> met = crossing.stream().filter(rule::meets).toList();
            for (ToDoubleFunction<Rule> end : List.<ToDoubleFunction<Rule>>of(Rule::from, Rule::to)) {
                for (Rule first : met) {
                    double at = end.applyAsDouble(first);
                    if (all.stream()
                            .anyMatch(side -> Math.abs(side.at() - at) <= 2 * Rule.NEAR && side.reaches(first.at()))) {
                        continue;
                    }
                    double last = met.stream()
                            .filter(other -> Math.abs(end.applyAsDouble(other) - at) <= Rule.NEAR)
                            .mapToDouble(Rule::at)
                            .max()
                            .orElseThrow();
                    if (last > first.at()) {
                        all.add(new Rule(at, Math.min(first.at(), rule.from()), Math.max(last, rule.to())));
                    }
                }
            }
        }
        all.sort(Comparator.comparingDouble(Rule::at));
        return all;
    }

    /** The smallest box whose top left corner is where two rules meet. */
    private static Optional<Box> close(Rule top, Rule left, List<Rule> walls, List<Rule> level) {
        for (Rule bottom : level) {
            if (bottom.at() > top.at() + Rule.NEAR && bottom.meets(left)) {
                for (Rule right : walls) {
                    if (right.at() > left.at() + Rule.NEAR && right.meets(bottom)) {
                        return Optional.of(Boxes.between(left.at(), top.at(), right.at(), bottom.at()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** A box round the body of the page, or round other boxes, is no cell. */
    private static boolean isFrame(Box box, List<Box> all, Box paper) {
        Box outer = box.grown(1);
        return (box.width() > 0.7 * paper.width() && box.height() > 0.3 * paper.height())
                || all.stream()
                        .filter(other -> !other.equals(box)
                                && outer.contains(other.x(), other.y())
                                && outer.contains(other.right(), other.bottom()))
                        .anyMatch(other -> other.width() > 20 || box.height() > 80);
    }

    private static List<List<Box>> touching(List<Box> boxes) {
        List<Box> left = new ArrayList<>(boxes);
        List<List<Box>> groups = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Box> group = new ArrayList<>(List.of(left.remove(0)));
            for (int i = 0; i < group.size(); i++) {
                Box reach = group.get(i).grown(1);
                left.removeIf(box -> box.overlaps(reach) && group.add(box));
            }
            groups.add(group);
        }
        return groups;
    }
}
