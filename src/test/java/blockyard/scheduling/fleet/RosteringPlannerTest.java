package blockyard.scheduling.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.exchange.PlanJson;
import blockyard.exchange.ScenarioJson;
import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.catalog.Planners;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Fleets;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.PlacementRule;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.RandomSites;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Trips;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RosteringPlannerTest {
    private static final PlanRequest REQUEST = PlanRequest.within(Budget.ofSteps(5_000));

    /** A shift holds two moves. Day 3 has three: A makes way for B, and C leaves too. */
    private static final Scenario CROWDED_THIRD_DAY = Scenario.of(
                    Yard.of(2, 3, Side.S),
                    List.of(
                            Block.standing("A", new Cell(2, 1), 5),
                            Block.standing("B", new Cell(1, 1), 3),
                            Block.standing("C", new Cell(2, 3), 3)))
            .withFleet(Fleets.of(1.25, 100));

    private static final Move LIFT = Move.relocate(3, "A", new Cell(2, 1), Side.S, Side.S, new Cell(2, 2));
    private static final List<Move> MOVES = List.of(
            LIFT,
            Move.retrieve(3, "B", new Cell(1, 1), Side.S),
            Move.retrieve(3, "C", new Cell(2, 3), Side.S),
            Move.retrieve(5, "A", new Cell(2, 2), Side.S));

    @Test
    void everyPlannerRostersItsPlanAndBothFilesKeepAllOfIt() {
        Random random = new Random(3);
        for (int round = 0; round < 9; round++) {
            Scenario scenario = Fleets.random(RandomSites.draw(random, 3, 4), random, true);
            Plan plan = Planners.named(Planners.names().get(round % 3)).plan(scenario, REQUEST);

            assertThat(plan.roster()).hasSameSizeAs(plan.moves());
            assertThat(plan.score().fleet()).isNotNull();
            assertThat(PlanJson.read(PlanJson.write(plan).getBytes(StandardCharsets.UTF_8)))
                    .isEqualTo(plan);
            assertThat(ScenarioJson.read(ScenarioJson.write(scenario).getBytes(StandardCharsets.UTF_8)))
                    .isEqualTo(scenario);
        }
    }

    @Test
    void withoutAFleetThePlanIsThePlannersOwn() {
        Scenario scenario = RandomSites.draw(new Random(1), 5, 6);

        assertThat(Planners.named("paper").plan(scenario, REQUEST))
                .isEqualTo(new PaperPlanner().plan(scenario, REQUEST));
    }

    @Test
    void aLiftGoesToTheNearestDayWithTimeToSpare() {
        assertThat(level(CROWDED_THIRD_DAY, MOVES).get(0)).isEqualTo(LIFT.inPeriod(2));
    }

    @Test
    void aLiftStaysIfItsDayFitsOrItsCellIsClosedUntilThen() {
        assertThat(level(CROWDED_THIRD_DAY.withFleet(Fleets.of(8, 100)), MOVES)).isEqualTo(MOVES);
        assertThat(level(CROWDED_THIRD_DAY.withClosures(List.of(new Closure(new Cell(2, 2), 2, 2))), MOVES))
                .isEqualTo(MOVES);
    }

    @Test
    void levellingKeepsAnyPlanLegalAtTheSameScore() {
        Random random = new Random(7);
        int changed = 0;
        for (int round = 0; round < 150; round++) {
            Scenario drawn = round % 2 == 0 ? RandomSites.draw(random, 5, 12) : RandomScenarios.draw(random, 5, 12);
            List<Move> planned = withNeedlessLifts(drawn, random);
            // Forty minutes a move and a little more than the mean day's moves, so that some days fit and others do
            // not.
            double hours = (1 + planned.size() / 10.0) * 40 / 60;
            Scenario scenario = drawn.withFleet(Fleets.of(Math.min(24, hours), 500));
            List<Move> moves = level(scenario, planned);

            assertThat(Referee.score(scenario, moves)).isEqualTo(Referee.score(scenario, planned));
            changed += moves.equals(planned) ? 0 : 1;
        }
        assertThat(changed).isGreaterThan(20);
    }

    /** Good plans have few relocations. Here a block often steps aside one evening and back the next morning. */
    private static List<Move> withNeedlessLifts(Scenario scenario, Random random) {
        List<Move> moves = new ArrayList<>();
        YardState state = YardState.atStart(scenario);
        Move.byPeriod(new PaperPlanner().plan(scenario, REQUEST).moves()).forEach((period, day) -> {
            List<String> standing = state.places().keySet().stream().sorted().toList();
            if (!standing.isEmpty()) {
                int evening =
                        moves.isEmpty() ? period : moves.get(moves.size() - 1).period();
                String block = standing.get(random.nextInt(standing.size()));
                Place home = state.placeOf(block);
                Yard yard = scenario.site().yard(home.yard());
                Place aside = new Place(yard.cell(random.nextInt(yard.cellCount())), home.span());
                if (yard.usable(aside) && PlacementRule.permit(scenario.block(block), scenario.site(), home)) {
                    Trips.to(state, evening, block, aside).ifPresent(there -> {
                        state.apply(there);
                        Trips.to(state, period, block, home).ifPresent(back -> moves.addAll(List.of(there, back)));
                        state.place(block, home);
                    });
                }
            }
            day.forEach(state::apply);
            moves.addAll(day);
        });
        return moves;
    }

    private static List<Move> level(Scenario scenario, List<Move> moves) {
        return LiftLevelling.level(scenario, moves, 1, () -> false);
    }
}
