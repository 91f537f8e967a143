package org.panelbench.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Difference constraints, added in order of priority. It keeps the longest path between all pairs of edges, so each
 * new rule is tested at once, and one that cannot be met is met as nearly as the earlier rules allow.
 */
final class Bounds {
    /** Times are held as whole nanoseconds, so that sums are exact. */
    private static final double NS_PER_MS = 1e6;

    /**
     * {@code later} comes at least {@code ms} after {@code earlier}. A maximum is such a rule, reversed and negative.
     *
     * @param limit the datasheet row that it comes from
     */
    record Rule(Edge earlier, Edge later, double ms, @Nullable Limit limit, boolean maximum) {
        static Rule atLeast(Edge earlier, Edge later, double ms) {
            return new Rule(earlier, later, ms, null, false);
        }
    }

    private final List<Edge> edges;
    private final Map<Edge, Integer> indexes = new HashMap<>();
    private final double[][] leastNs;
    /** The rule that last lengthened each path. */
    private final Rule[][] via;

    Bounds(List<Edge> edges) {
        this.edges = edges;
        leastNs = new double[edges.size()][edges.size()];
        via = new Rule[edges.size()][edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            indexes.put(edges.get(i), i);
            Arrays.fill(leastNs[i], Double.NEGATIVE_INFINITY);
            leastNs[i][i] = 0;
        }
    }

    boolean allows(Rule rule) {
        return ns(rule.ms()) <= -leastNs[index(rule.later())][index(rule.earlier())];
    }

    /** Adds the rule, or the nearest that is possible; says whether it is met in full. */
    boolean add(Rule rule) {
        int earlier = index(rule.earlier());
        int later = index(rule.later());
        boolean met = allows(rule);
        double ns = met ? ns(rule.ms()) : -leastNs[later][earlier];
        if (ns > leastNs[earlier][later]) {
            for (int i = 0; i < edges.size(); i++) {
                if (leastNs[i][earlier] + ns <= leastNs[i][later]) {
                    continue;
                }
                for (int j = 0; j < edges.size(); j++) {
                    double through = leastNs[i][earlier] + ns + leastNs[later][j];
                    if (through > leastNs[i][j]) {
                        leastNs[i][j] = through;
                        via[i][j] = rule;
                    }
                }
            }
        }
        return met;
    }

    /** Fixes the time between two edges, as nearly as is possible; says whether exactly. */
    boolean hold(Edge from, Edge to, double ms) {
        boolean longEnough = add(Rule.atLeast(from, to, ms));
        return add(Rule.atLeast(to, from, -ms)) && longEnough;
    }

    /** The chain of rules that decides how soon one edge can follow another. */
    List<Rule> path(Edge from, Edge to) {
        List<Rule> rules = new ArrayList<>();
        Rule rule = via[index(from)][index(to)];
        if (rule != null) {
            rules.addAll(path(from, rule.earlier()));
            rules.add(rule);
            rules.addAll(path(rule.later(), to));
        }
        return rules;
    }

    /** The chain of rules that holds this edge back the longest. */
    List<Rule> longestPathTo(Edge to) {
        return path(Collections.max(edges, Comparator.comparingDouble(from -> leastNs[index(from)][index(to)])), to);
    }

    /** Every edge as early as it can be, with zero at the first supply's 10 % point, or else at the first edge. */
    Map<Edge, Double> earliestMs() {
        double[] ns = new double[edges.size()];
        double zero = Double.POSITIVE_INFINITY;
        for (int j = 0; j < ns.length; j++) {
            for (double[] row : leastNs) {
                ns[j] = Math.max(ns[j], row[j]);
            }
            if (edges.get(j).point().equals("rise10") && !edges.get(j).nextCycle()) {
                zero = Math.min(zero, ns[j]);
            }
        }
        Map<Edge, Double> times = new LinkedHashMap<>();
        for (int j = 0; j < ns.length; j++) {
            times.put(edges.get(j), (ns[j] - (Double.isFinite(zero) ? zero : 0)) / NS_PER_MS);
        }
        return times;
    }

    /** Without the binary noise of a subtraction. */
    static double exact(double ms) {
        return ns(ms) / NS_PER_MS + 0.0;
    }

    private static double ns(double ms) {
        return Math.rint(ms * NS_PER_MS);
    }

    private int index(Edge edge) {
        return Objects.requireNonNull(indexes.get(edge));
    }
}
