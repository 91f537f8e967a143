package org.panelbench.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.spec.Finding;

/** Random small networks, against trying every whole-millisecond plan. */
class SolverPropertiesTest {
    private static final int EDGES = 4;
    private static final int LONGEST_MIN = 3;
    private static final int TIMES = (EDGES - 1) * LONGEST_MIN + 1;

    private record Row(int from, int to, int min, int max) {
        boolean allows(int[] ms) {
            return ms[to] - ms[from] >= min && ms[to] - ms[from] <= max;
        }

        String json() {
            return "{'label': 't%d%d', 'from': 's%d.on', 'to': 's%d.on', 'ms': {'min': %d, 'max': %d}}"
                    .formatted(from, to, from, to, min, max);
        }
    }

    @Test
    void findsTheEarliestPlanOrAConflictExactlyWhereThereIsNone() {
        Random random = new Random(2);
        int solvable = 0;
        for (int round = 0; round < 200; round++) {
            List<Row> rows = rows(random);
            Network network = Network.of(List.of(Fixtures.partial(rows.stream()
                    .map(Row::json)
                    .collect(Collectors.joining(",", "'sequences': [{'intervals': [", "]}]")))));
            int[] earliest = earliest(rows);
            boolean possible = earliest[0] < TIMES;
            assertThat(SequenceCheck.conflicts(network).isEmpty())
                    .as("%s", rows)
                    .isEqualTo(possible);
            assertThat(Finding.anyError(Schedule.withMargins(network, Map.of()).findings()))
                    .as("%s", rows)
                    .isEqualTo(!possible);
            if (possible) {
                solvable++;
                Schedule fastest = Schedule.fastest(network, Map.of());
                for (int i = 0; i < EDGES; i++) {
                    assertThat(fastest.ms(Edge.of("s" + i + ".on")))
                            .as("%s", rows)
                            .isEqualTo(earliest[i]);
                }
            }
        }
        assertThat(solvable).isBetween(20, 180);
    }

    private static List<Row> rows(Random random) {
        List<Row> rows = new ArrayList<>();
        for (int i = 1; i < EDGES + 2; i++) {
            int to = i < EDGES ? i : random.nextInt(EDGES);
            int min = random.nextInt(LONGEST_MIN + 1);
            rows.add(new Row(random.nextInt(i < EDGES ? i : EDGES), to, min, min + random.nextInt(5)));
        }
        return rows;
    }

    private static int[] earliest(List<Row> rows) {
        int[] earliest = new int[EDGES];
        Arrays.fill(earliest, TIMES);
        int[] ms = new int[EDGES];
        for (int plan = 0; plan < Math.pow(TIMES, EDGES); plan++) {
            for (int i = 0, rest = plan; i < EDGES; i++, rest /= TIMES) {
                ms[i] = rest % TIMES;
            }
            if (rows.stream().allMatch(row -> row.allows(ms))) {
                IntStream.range(0, EDGES).forEach(i -> earliest[i] = Math.min(earliest[i], ms[i]));
            }
        }
        return earliest;
    }
}
