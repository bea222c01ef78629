package blockyard.scheduling.search;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.benchmark.NearestFreeCell;
import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.repair.PlanRepair;
import blockyard.scheduling.slips.SlipPreset;
import blockyard.study.Recipe;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Drawing;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CalmSearchTest {
    private static final PlanRequest REPLAN =
            PlanRequest.within(Budget.ofSteps(200_000)).aimingAt(PlanRequest.Aim.FEW_CHANGES);
    private static final Cell FRONT_LEFT = new Cell(2, 1);

    @Test
    void savesALaterLiftWithoutTouchingTheDaysThatAreTold() {
        Scenario scenario = new Recipe(Yard.of(5, 6, Side.S), 0.6, 25, 7, 0.1, 1).scenario();
        List<Move> careless = PlanRepair.fit(
                scenario,
                Stream.concat(
                                new SearchPlanner()
                                        .plan(scenario, REPLAN).moves().stream().filter(move -> move.period() <= 3),
                                new NearestFreeCell()
                                        .plan(scenario, REPLAN).moves().stream().filter(move -> move.period() > 3))
                        .toList());

        Plan plan = new SearchPlanner().plan(scenario, REPLAN.startingFrom(careless));

        assertThat(plan.score().lifts())
                .isLessThan(Referee.score(scenario, careless).lifts());
        assertThat(plan.moves())
                .startsWith(careless.stream().filter(move -> move.period() <= 3).toArray(Move[]::new));
    }

    @Test
    void changesAToldOrderIfOnlyThatSavesALift() {
        Scenario scenario = Drawing.scenario("S", "a6 b20\n.  .", Block.arriving("x", 1, 9));
        List<Move> earlier = PlanRepair.fit(scenario, List.of(Move.store(1, "x", Side.S, FRONT_LEFT)));

        assertThat(Referee.score(scenario, earlier).lifts()).isPositive();
        assertThat(new SearchPlanner()
                        .plan(scenario, REPLAN.startingFrom(earlier))
                        .score()
                        .lifts())
                .isZero();
    }

    @Test
    void whenDatesMoveAToldOrderGivesWayToALargeRiskButNotToASmallOne() {
        assertThat(replanned(9)).isNotEqualTo(FRONT_LEFT);
        assertThat(replanned(28)).isEqualTo(FRONT_LEFT);
    }

    /** Where x goes, which was to stand in front of a block that leaves in the given period. */
    private static Cell replanned(int depart) {
        Scenario scenario = Drawing.scenario("S", "a" + depart + " b30\n. .", Block.arriving("x", 1, 9));
        List<Move> earlier = PlanRepair.fit(scenario, List.of(Move.store(1, "x", Side.S, FRONT_LEFT)));
        return new SearchPlanner()
                .plan(scenario, REPLAN.startingFrom(earlier).expecting(SlipPreset.LATE_NEWS.model()))
                .moves()
                .get(0)
                .to();
    }
}
