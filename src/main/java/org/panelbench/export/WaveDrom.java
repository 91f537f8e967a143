package org.panelbench.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Signal;
import org.panelbench.sequence.Span;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Unreviewed;

/** The planned power sequence as WaveDrom JSON: a column for each moment, and a row for each signal and interval. */
public final class WaveDrom {
    private static final String KEY =
            "Not to scale. Hatched: a rail between 10 % and 90 %, or a level that is not stated.";

    private final Schedule schedule;
    private final List<Edge> edges;
    /** The first edge of each column. Column 0, the time before power-up, has none. */
    private final List<Edge> moments = new ArrayList<>();

    private final Map<Edge, Integer> columns = new HashMap<>();
    /** WaveDrom names a node by one character, and hides it only if that is a capital. */
    private final PrimitiveIterator.OfInt nodes = IntStream.range('A', Character.MIN_SURROGATE)
            .filter(letter -> Character.toLowerCase(letter) != letter)
            .iterator();

    private WaveDrom(Schedule schedule) {
        this.schedule = schedule;
        edges = schedule.inOrder();
        for (Edge edge : edges) {
            if (moments.isEmpty() || !joinsLastColumn(edge)) {
                moments.add(edge);
            }
            columns.put(edge, moments.size());
        }
    }

    public static String of(Panel panel, Plan plan) {
        if (panel.intervals().noneMatch(Interval::hasEdges)) {
            throw new BadInput(panel.title() + ": the spec has no power-sequence interval with known edges to draw.");
        }
        return new WaveDrom(Schedule.of(List.of(panel), plan)).diagram(panel).toPrettyString() + "\n";
    }

    private boolean joinsLastColumn(Edge edge) {
        Edge last = moments.get(moments.size() - 1);
        return last.phase() == edge.phase()
                && schedule.ms(last) == schedule.ms(edge)
                && edgesOf(edge.signal()).stream().noneMatch(other -> column(other) == moments.size());
    }

    private ObjectNode diagram(Panel panel) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        root.putObject("head").put("text", text(panel.title() + ": power sequence"));
        ArrayNode rows = root.putArray("signal");
        for (Signal signal : schedule.network().signals()) {
            List<Edge> own = edgesOf(signal.name());
            if (!own.isEmpty()) {
                rows.addObject().put("name", text(signal.title())).put("wave", wave(own));
            }
        }
        addSteps(rows.addObject());
        ArrayNode arrows = root.putArray("edge");
        schedule.network().spans().forEach(span -> addSpan(span, rows.addObject(), arrows));
        root.putObject("foot").put("text", text((KEY + " " + Unreviewed.notice(List.of(panel))).strip()));
        root.putObject("config").put("hscale", 2);
        return root;
    }

    private String wave(List<Edge> own) {
        char[] wave = blank();
        wave[0] = own.get(0).phase() == Edge.Phase.DOWN ? 'x' : '0';
        own.forEach(edge -> wave[column(edge)] = levelAfter(edge));
        boolean neverFalls = own.stream().allMatch(edge -> edge.goesHigh());
        if (neverFalls) {
            edges.stream()
                    .filter(edge -> edge.phase() != Edge.Phase.UP)
                    .findFirst()
                    .filter(edge -> wave[column(edge)] == '.')
                    .ifPresent(edge -> wave[column(edge)] = 'x');
        }
        return new String(wave);
    }

    private char levelAfter(Edge edge) {
        String rampEnd = Map.of("rise10", "rise90", "fall90", "fall10").getOrDefault(edge.point(), "");
        boolean restarts = edge.nextCycle() && edge.point().equals("rise10");
        if (restarts || columns.containsKey(new Edge(edge.signal(), rampEnd, edge.nextCycle()))) {
            return 'x';
        }
        return edge.goesHigh() ? '1' : '0';
    }

    private void addSteps(ObjectNode row) {
        row.put("name", "Planned step").put("wave", "z" + "=".repeat(moments.size() - 1) + "z");
        ArrayNode labels = row.putArray("data");
        for (int i = 1; i < moments.size(); i++) {
            Edge from = moments.get(i - 1);
            Edge to = moments.get(i);
            boolean running = from.phase() == Edge.Phase.UP && to.phase() != Edge.Phase.UP;
            labels.add(running ? "running" : Numbers.text(schedule.ms(to) - schedule.ms(from), "ms"));
        }
    }

    private void addSpan(Span span, ObjectNode row, ArrayNode arrows) {
        String name = span.label() + ": " + span.limitsText("ms");
        String planned = schedule.ms(span).map(ms -> Numbers.text(ms, "ms")).orElse("not checked")
                + schedule.breach(span).map(breach -> ", " + breach).orElse("");
        if (span.place() instanceof Span.Between between) {
            name += span.basis() == Interval.Basis.STATED ? "" : " (edges " + span.basisText() + ")";
            if (column(between.from()) != column(between.to())) {
                char from = (char) nodes.nextInt();
                char to = (char) nodes.nextInt();
                char[] marks = blank();
                marks[column(between.from())] = from;
                marks[column(between.to())] = to;
                row.put("name", text(name)).put("node", new String(marks));
                arrows.add(from + "<->" + to + " " + planned);
                return;
            }
        }
        row.put("name", text(name + "; " + span.place().title() + ": " + planned));
    }

    private List<Edge> edgesOf(String signal) {
        return edges.stream().filter(edge -> edge.signal().equals(signal)).toList();
    }

    private int column(Edge edge) {
        return columns.getOrDefault(edge, 0);
    }

    private char[] blank() {
        char[] cells = new char[moments.size() + 1];
        Arrays.fill(cells, '.');
        return cells;
    }

    /** WaveDrom reads tags in labels and has no escape for them, so a zero-width space breaks each one. */
    private static String text(String label) {
        return label.replaceAll("\\p{Cc}+", " ").replaceAll("<(?=[/!a-zA-Z])", "<\u200B");
    }
}
