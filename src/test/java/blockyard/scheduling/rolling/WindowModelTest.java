package blockyard.scheduling.rolling;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Scenario;
import blockyard.yard.Window;
import blockyard.yard.Yard;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The model against a search of every assignment, costed straight from the definition. */
class WindowModelTest {
    private static final int WINDOW = 4;

    @Test
    void theProvenOptimumIsThatOfExhaustiveSearch() {
        Random random = new Random(2009);
        Iterator<Scenario> tiny = Stream.generate(() -> RandomScenarios.draw(random, 3, 4))
                .filter(WindowModelTest::tinyAndCrowded)
                .iterator();

        // Most tiny yards can avoid every obstruction, so go on until enough of them could not.
        for (int costly = 0; costly < 30; ) {
            Scenario scenario = tiny.next();
            Window window = new RollingPlanner(WINDOW, Duration.ofSeconds(10))
                    .planUntil(WINDOW, scenario, PlanRequest.within(Budget.ofSteps(1_000_000_000)))
                    .plan()
                    .windows()
                    .get(0);

            long optimum = optimum(scenario);
            assertThat(window)
                    .as("%s", scenario)
                    .isEqualTo(new Window(1, window.last(), optimum, optimum, Window.Outcome.OPTIMAL));
            costly += optimum > 0 ? 1 : 0;
        }
    }

    private static boolean tinyAndCrowded(Scenario scenario) {
        int capacity = scenario.yard().capacity();
        int entering = Stay.admitted(scenario).size();
        return capacity <= 6
                && CellWays.pairs(scenario.yard()) >= 3
                && entering >= 3
                && entering <= 6
                && Arrays.stream(scenario.load()).anyMatch(load -> load >= capacity);
    }

    private static long optimum(Scenario scenario) {
        Map<Stay, Cell> cells = new HashMap<>();
        for (Block block : scenario.blocks()) {
            if (block.at() != null) {
                cells.put(new Stay(block.id(), 0, block.depart()), block.at());
            }
        }
        List<Stay> stays = Stay.admitted(scenario).stream()
                .filter(stay -> stay.enter() <= WINDOW)
                .toList();
        return cheapest(scenario.yard(), cells, stays);
    }

    private static long cheapest(Yard yard, Map<Stay, Cell> cells, List<Stay> unplaced) {
        if (unplaced.isEmpty()) {
            return cells.keySet().stream()
                    .mapToLong(stay -> cost(yard, cells, stay, stay.enter()) + cost(yard, cells, stay, stay.depart()))
                    .sum();
        }
        Stay next = unplaced.get(0);
        long cheapest = Long.MAX_VALUE;
        for (Cell cell : yard.usableCells()) {
            if (cells.keySet().stream()
                    .noneMatch(other -> cells.get(other).equals(cell) && other.depart() > next.enter())) {
                cells.put(next, cell);
                cheapest = Math.min(cheapest, cheapest(yard, cells, unplaced.subList(1, unplaced.size())));
                cells.remove(next);
            }
        }
        return cheapest;
    }

    private static long cost(Yard yard, Map<Stay, Cell> cells, Stay moving, int period) {
        if (period < 1 || period > WINDOW) {
            return 0;
        }
        return yard.open().stream()
                .filter(side -> yard.serves(side, cells.get(moving)))
                .map(side -> yard.line(cells.get(moving), side))
                .mapToLong(line -> cells.keySet().stream()
                        .filter(other -> other.enter() < period && period < other.depart())
                        .filter(other -> line.contains(cells.get(other)))
                        .count())
                .min()
                .orElseThrow();
    }
}
