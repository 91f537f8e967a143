package org.panelbench.sequence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.panelbench.spec.Numbers;

/**
 * The chain of limits that decides how soon the backlight can be enabled or, without one, how soon power-up can end.
 *
 * @param links in order; a maximum counts backward, so its time is negative
 */
public record CriticalPath(Edge end, List<Link> links) {
    public record Link(Span span, Limit limit, double ms) {}

    /** Empty where no limit delays power-up, or where the limits conflict. */
    public static Optional<CriticalPath> of(Network network) {
        Solver solver = new Solver(network).limits();
        if (!solver.conflicts().isEmpty()) {
            return Optional.empty();
        }
        Edge enable = Edge.of("backlight.on");
        return network.edges().stream()
                .filter(edge -> network.edges().contains(enable) ? edge.equals(enable) : edge.phase() == Edge.Phase.UP)
                .map(edge -> new CriticalPath(edge, links(network, solver.longestChainTo(edge))))
                .filter(path -> path.ms() > 0)
                .max(Comparator.comparingDouble(CriticalPath::ms));
    }

    public double ms() {
        return Bounds.exact(links.stream().mapToDouble(Link::ms).sum());
    }

    public List<Span> spans() {
        return links.stream().map(Link::span).toList();
    }

    /** "Critical path to backlight on: T1 20 + T2 500 + T3 250 = 770 ms". */
    public String text() {
        StringBuilder sum = new StringBuilder();
        for (Link link : links) {
            sum.append(link.ms() < 0 ? " − " : sum.isEmpty() ? " " : " + ")
                    .append(link.span().label())
                    .append(' ')
                    .append(Numbers.text(Math.abs(link.ms())));
        }
        return "Critical path to " + end.title() + ":" + sum + " = " + Numbers.text(ms(), "ms");
    }

    private static List<Link> links(Network network, List<Bounds.Rule> chain) {
        List<Link> links = new ArrayList<>();
        for (Bounds.Rule rule : chain) {
            Limit limit = rule.limit();
            if (limit != null) {
                network.spans().stream()
                        .filter(span -> span.limits().contains(limit))
                        .forEach(span -> links.add(new Link(span, limit, rule.ms())));
            }
        }
        return links;
    }
}
