package blockyard.scheduling.search;

import static blockyard.scheduling.search.Problems.change;
import static blockyard.scheduling.search.Problems.plan;
import static blockyard.scheduling.search.Problems.restrict;
import static blockyard.yard.Drawing.cell;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.repair.PlanRepair;
import blockyard.scheduling.search.control.BestPlan;
import blockyard.study.Recipe;
import blockyard.yard.Block;
import blockyard.yard.Closure;
import blockyard.yard.Drawing;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Referee;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The aims other than short travel, and planning around pins and closures. */
class ReplanningTest {
    private static final PlanRequest REQUEST = PlanRequest.within(Budget.ofSteps(2_000_000));
    private static final Scenario ROOMY = new Recipe(Yard.of(8, 10, Side.S), 0.8, 20, 7, 0.1, 6).scenario();

    @Test
    void forSlackPutsABlockInFrontOfTheOneThatLeavesMuchLater() {
        Scenario scenario = Drawing.scenario("S", "a6 b20 c6\n. . .", Block.arriving("x", 1, 5));

        assertThat(plan(scenario, REQUEST.aimingAt(Aim.SLACK)).moves())
                .contains(Move.store(1, "x", Side.S, cell("B2")));
    }

    @Test
    void slackCostsNoLift() {
        assertThat(plan(ROOMY, REQUEST.aimingAt(Aim.SLACK)).score().lifts()).isZero();
    }

    @Test
    void keepsEveryCellWhenNothingHasChanged() {
        Plan earlier = plan(ROOMY, REQUEST);

        assertThat(cells(replan(ROOMY, earlier))).isEqualTo(cells(earlier));
    }

    @Test
    void changesFewCellsToSaveTheLiftsOfASlippedDate() {
        Plan earlier = plan(ROOMY, REQUEST);
        Scenario slipped = change(ROOMY, 150, block -> block.staying(block.arrive(), block.depart() + 3));

        Plan replanned = replan(slipped, earlier);

        int repaired =
                Referee.score(slipped, PlanRepair.fit(slipped, earlier.moves())).lifts();
        assertThat(replanned.score().lifts()).isLessThan(repaired);
        assertThat(cells(replanned))
                .filteredOn(choice -> !cells(earlier).contains(choice))
                .hasSizeBetween(1, ROOMY.blocks().size() / 8);
    }

    @Test
    void plansAroundAPinWithoutALift() {
        Scenario pinned = change(ROOMY, 150, block -> block.pinnedTo(cell("D4")));

        assertThat(plan(pinned, REQUEST).score().lifts()).isZero();
    }

    @Test
    void plansAroundAClosureWithoutALift() {
        Scenario closed = ROOMY.withClosures(List.of(new Closure(cell("D4"), 8, 12)));

        assertThat(plan(closed, REQUEST).score().lifts()).isZero();
    }

    @Test
    void parksAPinnedBlockOnlyToLetOutTheOneBehindIt() {
        Scenario scenario = change(Drawing.scenario("S", "a2 .\np5 ."), 1, block -> block.pinnedTo(cell("B1")));

        assertThat(plan(scenario, REQUEST).moves())
                .extracting(Move::kind)
                .containsExactly(Move.Kind.PARK, Move.Kind.RETRIEVE, Move.Kind.RETURN, Move.Kind.RETRIEVE);
    }

    @Test
    void meetsPinsAndClosuresInAnyYardAndImprovesOnThePlansThatItStartsFrom() {
        Random random = new Random(2009);
        int improvable = 0;
        int improved = 0;
        for (int count = 0; count < 150; count++) {
            Scenario scenario = restrict(RandomScenarios.draw(random, 5, 10), random);
            Plan paper;
            try {
                paper = new PaperPlanner().plan(scenario, PlanRequest.usual());
            } catch (Refusal cannotBeMet) {
                continue;
            }
            PlanRequest request = PlanRequest.within(Budget.ofSteps(30_000))
                    .aimingAt(List.of(Aim.values()).get(count % 3));
            Plan plan = plan(scenario, request.startingFrom(paper.moves()));
            // With no steps, the search returns the best of the plans that it starts from.
            Plan start = plan(scenario, PlanRequest.within(Budget.ofSteps(0)).startingFrom(paper.moves()));

            assertThat(BestPlan.BEFORE_TIES.compare(plan.score(), paper.score()))
                    .isNotPositive();
            assertThat(plan.bound()).isLessThanOrEqualTo(plan.score().lifts());
            improvable += start.score().lifts() > start.bound() ? 1 : 0;
            improved += BestPlan.BEFORE_TIES.compare(plan.score(), start.score()) < 0 ? 1 : 0;
        }
        assertThat(improvable).isGreaterThan(30);
        assertThat(improved).isGreaterThan(improvable / 2);
    }

    @Test
    void namesTheCauseWhenPinsCannotBeMet() {
        Scenario scenario = Drawing.scenario(
                "S",
                ". .",
                Block.arriving("x", 1, 5).pinnedTo(cell("A1")),
                Block.arriving("y", 2, 4).pinnedTo(cell("A1")));

        assertThatThrownBy(() -> plan(scenario, REQUEST))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("A1");
    }

    @Test
    void refusesOrPlansWhateverThePinsAndClosuresButNeverFails() {
        Random random = new Random(1);
        int refused = 0;
        for (int count = 0; count < 600; count++) {
            Scenario scenario = restrict(restrict(RandomScenarios.draw(random, 4, 6), random), random);
            try {
                Plan plan = plan(scenario, PlanRequest.within(Budget.ofSteps(2_000)));
                assertThat(plan.score()).isEqualTo(Referee.score(scenario, plan.moves()));
            } catch (Refusal cannotBeMet) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 300);
    }

    @Test
    void parksAPinnedBlockWhenAClosureDrivesOutTheOneBehindIt() {
        Scenario scenario = change(Drawing.scenario("S", "a6 . .\np9 . ."), 1, block -> block.pinnedTo(cell("B1")))
                .withClosures(List.of(new Closure(cell("A1"), 3, 4)));

        assertThat(plan(scenario, REQUEST).score().lifts()).isEqualTo(3);
    }

    private static Set<String> cells(Plan plan) {
        return plan.moves().stream()
                .filter(move -> move.to() != null)
                .map(move -> move.block() + " " + move.to())
                .collect(toSet());
    }

    private static Plan replan(Scenario scenario, Plan earlier) {
        return plan(scenario, REQUEST.aimingAt(Aim.FEW_CHANGES).startingFrom(earlier.moves()));
    }
}
