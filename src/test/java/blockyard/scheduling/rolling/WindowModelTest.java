package blockyard.scheduling.rolling;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.yard.Block;
import blockyard.yard.Move;
import blockyard.yard.Particulars;
import blockyard.yard.Place;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Size;
import blockyard.yard.Window;
import blockyard.yard.Yard;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The model against a search of every assignment, costed straight from the definition. */
class WindowModelTest {
    private static final int WINDOW = 4;
    private static final long IMPOSSIBLE = Integer.MAX_VALUE;

    @Test
    void theProvenOptimumIsThatOfExhaustiveSearch() {
        Random random = new Random(2009);

        compareUntilCostly(
                30, Stream.generate(() -> RandomScenarios.draw(random, 3, 4)).filter(WindowModelTest::tinyAndCrowded));
    }

    @Test
    void soItIsForBlocksOfSeveralCells() {
        Random random = new Random(2010);

        compareUntilCostly(15, Stream.generate(() -> withLargeBlocks(random)));
    }

    /** Most tiny yards can avoid every obstruction, so go on until enough of them could not. */
    private static void compareUntilCostly(int enough, Stream<Scenario> scenarios) {
        Iterator<Scenario> tiny = scenarios.iterator();
        for (int costly = 0; costly < enough; ) {
            Scenario scenario = tiny.next();
            Plan plan = new RollingPlanner(WINDOW, Duration.ofSeconds(10))
                    .planUntil(WINDOW, scenario, PlanRequest.within(Budget.ofSteps(1_000_000_000)))
                    .plan();
            Window window = plan.windows().get(0);
            long optimum = optimum(scenario, plan);

            assertThat(window)
                    .as("%s", scenario)
                    .isEqualTo(new Window(1, window.last(), optimum, optimum, Window.Outcome.OPTIMAL));
            costly += optimum > 0 ? 1 : 0;
        }
    }

    private static boolean tinyAndCrowded(Scenario scenario) {
        int capacity = scenario.yard().capacity();
        long arrivals = scenario.blocks().stream()
                .filter(block -> block.at() == null && !block.passesThrough())
                .count();
        return capacity <= 6
                && YardPlaces.pairs(scenario.yard()) >= 3
                && arrivals >= 3
                && arrivals <= 6
                && Arrays.stream(scenario.load()).anyMatch(load -> load >= capacity);
    }

    private static Scenario withLargeBlocks(Random random) {
        Yard yard = Yard.of(3, 2, Side.S).edit().cellSize(new Size(20, 20)).build();
        return Scenario.of(
                yard,
                IntStream.range(0, 5)
                        .mapToObj(number -> {
                            int arrive = 1 + random.nextInt(3);
                            Size size = new Size(random.nextBoolean() ? 15 : 35, 15);
                            return Block.arriving("B" + number, arrive, arrive + 1 + random.nextInt(3))
                                    .with(new Particulars(size, null, null, null, List.of()));
                        })
                        .toList());
    }

    /** Who waits is settled before the model, so the days of entry are taken from the plan. */
    private static long optimum(Scenario scenario, Plan plan) {
        Map<Stay, Place> places = new HashMap<>();
        for (Block block : scenario.blocks()) {
            if (block.start() != null) {
                places.put(new Stay(block.id(), 0, block.depart(), List.of()), block.start());
            }
        }
        List<Stay> stays = plan.moves().stream()
                .filter(move -> move.kind() == Move.Kind.STORE && move.period() <= WINDOW)
                .map(move -> {
                    Block block = scenario.block(move.block());
                    return new Stay(
                            block.id(),
                            move.period(),
                            block.depart(),
                            scenario.yard().spans(block));
                })
                .toList();
        return cheapest(scenario.yard(), places, stays);
    }

    private static long cheapest(Yard yard, Map<Stay, Place> places, List<Stay> unplaced) {
        if (unplaced.isEmpty()) {
            return places.keySet().stream()
                    .mapToLong(stay -> cost(yard, places, stay, stay.enter()) + cost(yard, places, stay, stay.depart()))
                    .sum();
        }
        Stay next = unplaced.get(0);
        long cheapest = IMPOSSIBLE;
        for (Place place : next.spans().stream().flatMap(yard::usablePlaces).toList()) {
            if (places.keySet().stream()
                    .allMatch(other -> other.depart() <= next.enter()
                            || Collections.disjoint(places.get(other).cells(), place.cells()))) {
                places.put(next, place);
                cheapest = Math.min(cheapest, cheapest(yard, places, unplaced.subList(1, unplaced.size())));
                places.remove(next);
            }
        }
        return cheapest;
    }

    private static long cost(Yard yard, Map<Stay, Place> places, Stay moving, int period) {
        if (period < 1 || period > WINDOW) {
            return 0;
        }
        return yard.open().stream()
                .filter(side -> yard.serves(side, places.get(moving)))
                .map(side -> yard.line(places.get(moving), side))
                .mapToLong(line -> places.keySet().stream()
                        .filter(other -> other.enter() < period && period < other.depart())
                        .flatMap(other -> places.get(other).cells().stream())
                        .filter(line::contains)
                        .count())
                .min()
                .orElseThrow();
    }
}
