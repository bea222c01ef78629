package blockyard.scheduling.search.turning;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.repair.PlanRepair;
import blockyard.study.Recipe;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Side;
import blockyard.yard.Span;
import blockyard.yard.WayFinder;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the annealer's copy of the rules to those of the yard. */
class StageLiftsTest {
    @Property(seed = "15", tries = 200)
    void theGridReachesTheCellsThatTheYardsOwnWaysDo(@ForAll long seed) {
        Random random = new Random(seed);
        Yard yard = RandomScenarios.yard(random, random.nextInt(8) == 0 ? 62 : 16)
                .edit()
                .turns(true)
                .build();
        BitGrid grid = new BitGrid(yard);
        long[] open = grid.none();
        yard.usableCells().forEach(cell -> BitGrid.set(open, grid.number(cell), random.nextInt(3) > 0));
        long[] reached = grid.none();

        grid.reachFromRoad(reached, open);

        List<Cell> expected = new WayFinder(yard, cell -> BitGrid.has(open, grid.number(cell)) ? 0 : 1)
                .connected(Span.ONE).stream().mapToObj(yard::cell).toList();
        assertThat(yard.usableCells().stream()
                        .filter(cell -> BitGrid.has(reached, grid.number(cell)))
                        .toList())
                .isEqualTo(expected);
    }

    @Property(seed = "15", tries = 40)
    void aStageIsEstimatedToHaveNoLiftExactlyIfTheRouterNeedsNone(@ForAll long seed) {
        Random random = new Random(seed);
        Yard yard = Yard.of(3 + random.nextInt(5), 2 + random.nextInt(4), Side.S)
                .edit()
                .turns(true)
                .build();
        Scenario scenario = new Recipe(yard, 0.8, 10, 6, 0.1, seed).scenario();
        NightTable table = new NightTable(scenario, PlanRepair.fit(scenario, List.of()));
        int[] cells = table.grid().usableCells();
        int first = 1 + random.nextInt(table.schedule().lastStage() - 1);
        table.swap(cells[random.nextInt(cells.length)], cells[random.nextInt(cells.length)], first, first + 1);

        List<Move> moves = Rerouting.moves(scenario, table.days(), () -> false).orElseThrow();

        List<Score> periods = Referee.scoreByPeriod(scenario, moves);
        StageLifts estimate = new StageLifts(table);
        for (int stage = 1; stage <= table.schedule().lastStage(); stage++) {
            assertThat(estimate.of(stage, StageLifts.IMPOSSIBLE) == 0)
                    .isEqualTo(periods.get(table.schedule().period(stage) - 1).lifts() == 0);
        }
    }
}
