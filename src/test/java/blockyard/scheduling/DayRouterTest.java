package blockyard.scheduling;

import static blockyard.yard.Drawing.cell;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Drawing;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.PlacementRule;
import blockyard.yard.RandomScenarios;
import blockyard.yard.RandomSites;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class DayRouterTest {
    private static final Block X = Block.arriving("x", 1, 9);
    private static final Block Y = Block.arriving("y", 1, 9);

    @Test
    void emptiesALaneFromTheOutsideAndFillsItFromTheInside() {
        assertThat(dispatch("S", "a1\nb1", Map.of("x", cell("B1"), "y", cell("A1"))))
                .containsExactly("retrieve b", "retrieve a", "store y", "store x");
    }

    @Test
    void parksAndReturnsABlockThatKeepsItsCell() {
        assertThat(dispatch("S", "a1\nb5", Map.of("x", cell("A1"))))
                .containsExactly("park b", "retrieve a", "store x", "return b");
    }

    @Test
    void relocatesInOneLiftWhereItCan() {
        assertThat(dispatch("S", "a1 .\nb5 .", Map.of("b", cell("A2")))).containsExactly("relocate b", "retrieve a");
    }

    @Test
    void takesTheLaneWithTheFewestBlocks() {
        assertThat(dispatch("NS", "b5\nc5\na1\nd5", Map.of())).containsExactly("park d", "retrieve a", "return d");
    }

    @Test
    void breaksACycleByParkingOneBlock() {
        assertThat(dispatch("S", "a5 b5 c5", Map.of("a", cell("A2"), "b", cell("A3"), "c", cell("A1"))))
                .containsExactly("park a", "relocate c", "relocate b", "return a");
    }

    @Test
    void slidesABlockBehindOneThatStays() {
        assertThat(dispatch("S", ".\na5\nb5", Map.of("a", cell("A1")))).containsExactly("relocate a");
    }

    @Test
    void withTurnsDrivesRoundABlockInsteadOfLiftingIt() {
        assertThat(dispatchTurning("a1 .\nb5 .", Map.of("x", cell("A1"), "y", cell("A2"))))
                .containsExactly("retrieve a", "store x", "store y");
    }

    @Test
    void withTurnsOneParkedBlockOpensTheWayToSeveral() {
        assertThat(dispatchTurning("a1 b1 c1\nd5 e5 f5", Map.of()))
                .containsExactly("park d", "retrieve a", "retrieve b", "retrieve c", "return d");
    }

    @Test
    void withTurnsAnArrivalComesInBeforeARelocationShutsItsCellOff() {
        assertThat(dispatchTurning("a1 . #\nb5 . c5", Map.of("x", cell("A1"), "c", cell("B2"))))
                .containsExactly("retrieve a", "store x", "relocate c");
    }

    @Test
    void withTurnsABlockIsRelocatedBehindOthersThatStay() {
        assertThat(dispatchTurning(". a5\n. b5\nc5 d5", Map.of("a", cell("B1"))))
                .containsExactly("relocate a");
    }

    @Property(tries = 400, seed = "5")
    void reachesAnyLayoutLegally(@ForAll long seed) {
        Random random = new Random(seed);
        Scenario drawn = RandomScenarios.draw(random, 6, 6);
        Scenario scenario = drawn.withSite(drawn.site().withTurns(random.nextInt(5) < 2));
        YardState state = YardState.atStart(scenario);
        List<Move> moves = new ArrayList<>();
        for (int period = 1; period <= scenario.horizon(); period++) {
            Map<String, Cell> layout = anyLayout(scenario, state, period, random);
            moves.addAll(route(scenario, state, period, layout));
            assertThat(state.cells()).isEqualTo(layout);
        }
        assertThat(Referee.score(scenario, moves).waiting()).isEqualTo(scenario.leastWaiting());
    }

    @Property(tries = 150, seed = "5")
    void reachesALayoutOfASiteLegallyOrMovesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Scenario drawn = RandomSites.draw(random, 6, 6).asWorked();
        Scenario scenario = random.nextBoolean() ? RandomSites.withTurns(drawn, random) : drawn;
        YardState state = YardState.atStart(scenario);
        boolean closing = random.nextInt(3) == 0;
        for (int period = 1; period <= scenario.horizon(); period++) {
            Yard yard = scenario.site().yards().get(0);
            state.close(closing ? Set.of(yard.cell(random.nextInt(yard.cellCount()))) : Set.of());
            YardState replay = state.copy();
            Map<String, Place> layout = anySiteLayout(scenario, state, period, random);
            Map<String, Place> wished = new HashMap<>(layout);
            wished.entrySet().removeAll(state.places().entrySet());
            List<String> leaving = state.places().keySet().stream()
                    .filter(id -> !layout.containsKey(id))
                    .toList();

            Optional<List<Move>> moves = new DayRouter(scenario, state).route(period, leaving, wished);

            for (Move move : moves.orElse(List.of())) {
                replay.apply(move);
                assertThat(move.target() == null
                                || PlacementRule.permit(scenario.block(move.block()), scenario.site(), move.target()))
                        .isTrue();
            }
            assertThat(replay.parked()).isEmpty();
            assertThat(state.places())
                    .isEqualTo(replay.places())
                    .isEqualTo(moves.isPresent() ? layout : replay.places());
            assertThat(moves.orElse(List.of()).stream().map(Move::kind).dropWhile(kind -> kind != Move.Kind.STORE))
                    .doesNotContain(Move.Kind.RETRIEVE);
            Statistics.label(closing ? "closing" : "open").collect(moves.isPresent());
        }
        Statistics.label("open").coverage(share -> share.check(true).percentage(percent -> percent > 98));
    }

    /** A block for which no place is found leaves, or stays outside. */
    private static Map<String, Place> anySiteLayout(Scenario scenario, YardState state, int period, Random random) {
        YardState night = new YardState(scenario.site(), Map.of());
        night.close(state.closures());
        List<Block> unplaced = new ArrayList<>();
        for (Block block : scenario.blocks()) {
            Place place = state.placeOf(block.id());
            if (block.needsCellAfter(period) && place != null && free(night, place) && random.nextInt(4) > 0) {
                night.place(block.id(), place);
            } else if (block.needsCellAfter(period)) {
                unplaced.add(block);
            }
        }
        for (Block block : unplaced) {
            List<Place> free = scenario.site().yards().stream()
                    .flatMap(yard -> PlacementRule.spans(block, yard).stream().flatMap(yard::usablePlaces))
                    .filter(place -> free(night, place))
                    .toList();
            if (!free.isEmpty()) {
                night.place(block.id(), free.get(random.nextInt(free.size())));
            }
        }
        return night.places();
    }

    private static boolean free(YardState state, Place place) {
        return place.cells().stream().allMatch(state.clearance()::free);
    }

    private static Map<String, Cell> anyLayout(Scenario scenario, YardState state, int period, Random random) {
        Map<String, Cell> layout = new HashMap<>();
        List<String> unplaced = new ArrayList<>();
        for (Block block : scenario.blocks()) {
            Cell cell = state.cellOf(block.id());
            if (block.needsCellAfter(period) && cell != null && random.nextInt(4) > 0) {
                layout.put(block.id(), cell);
            } else if (block.needsCellAfter(period)) {
                unplaced.add(cell == null ? unplaced.size() : 0, block.id());
            }
        }
        List<Cell> free = new ArrayList<>(scenario.yard().usableCells());
        free.removeAll(layout.values());
        Collections.shuffle(free, random);
        for (int index = 0; index < Math.min(free.size(), unplaced.size()); index++) {
            layout.put(unplaced.get(index), free.get(index));
        }
        return layout;
    }

    private static List<String> dispatch(String open, String drawing, Map<String, Cell> wished) {
        return dispatch(Drawing.scenario(open, drawing, X, Y), wished);
    }

    private static List<String> dispatchTurning(String drawing, Map<String, Cell> wished) {
        return dispatch(Drawing.turning("S", drawing, X, Y), wished);
    }

    private static List<String> dispatch(Scenario scenario, Map<String, Cell> wished) {
        return route(scenario, YardState.atStart(scenario), 1, wished).stream()
                .map(move -> move.kind().key() + " " + move.block())
                .toList();
    }

    private static List<Move> route(Scenario scenario, YardState state, int period, Map<String, Cell> cells) {
        Map<String, Place> wished = new HashMap<>();
        cells.forEach((block, cell) -> wished.put(block, Place.of(cell)));
        return new DayRouter(scenario, state)
                .route(period, due(scenario, period), wished)
                .orElseThrow();
    }

    private static List<String> due(Scenario scenario, int period) {
        return scenario.blocks().stream()
                .filter(block -> block.depart() == period)
                .map(Block::id)
                .toList();
    }
}
