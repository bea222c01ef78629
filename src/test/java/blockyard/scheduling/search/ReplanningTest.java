package blockyard.scheduling.search;

import static blockyard.yard.Drawing.cell;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.repair.PlanRepair;
import blockyard.study.Recipe;
import blockyard.yard.Block;
import blockyard.yard.Cell;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The aims other than short travel, and planning around pins and closures. */
class ReplanningTest {
    private static final PlanRequest BRIEF = PlanRequest.within(Budget.ofSteps(2_000_000));
    private static final Scenario ROOMY = new Recipe(Yard.of(8, 10, Side.S), 0.8, 20, 7, 0.1, 6).scenario();

    @Test
    void forSlackPutsABlockInFrontOfTheOneThatLeavesMuchLater() {
        Scenario scenario = Drawing.scenario("S", "a6 b20 c6\n. . .", Block.arriving("x", 1, 5));

        assertThat(plan(scenario, BRIEF.aimingAt(Aim.SLACK)).moves()).contains(Move.store(1, "x", Side.S, cell("B2")));
    }

    @Test
    void slackCostsNoLift() {
        assertThat(plan(ROOMY, BRIEF.aimingAt(Aim.SLACK)).score().lifts()).isZero();
    }

    @Test
    void keepsEveryCellWhenNothingHasChanged() {
        Plan earlier = plan(ROOMY, BRIEF);

        assertThat(cells(replan(ROOMY, earlier))).isEqualTo(cells(earlier));
    }

    @Test
    void changesFewCellsToSaveTheLiftsOfASlippedDate() {
        Plan earlier = plan(ROOMY, BRIEF);
        Scenario slipped = change(ROOMY, 150, block -> block.staying(block.arrive(), block.depart() + 3));

        Plan replanned = replan(slipped, earlier);

        int mended =
                Referee.score(slipped, PlanRepair.fit(slipped, earlier.moves())).lifts();
        assertThat(replanned.score().lifts()).isLessThan(mended);
        assertThat(cells(replanned))
                .filteredOn(choice -> !cells(earlier).contains(choice))
                .hasSizeBetween(1, ROOMY.blocks().size() / 8);
    }

    @Test
    void plansAroundAPinWithoutALift() {
        Scenario pinned = change(ROOMY, 150, block -> block.pinnedTo(cell("D4")));

        assertThat(plan(pinned, BRIEF).score().lifts()).isZero();
    }

    @Test
    void plansAroundAClosureWithoutALift() {
        Scenario closed = ROOMY.withClosures(List.of(new Closure(cell("D4"), 8, 12)));

        assertThat(plan(closed, BRIEF).score().lifts()).isZero();
    }

    @Test
    void parksAPinnedBlockOnlyToLetOutTheOneBehindIt() {
        Scenario scenario = change(Drawing.scenario("S", "a2 .\np5 ."), 1, block -> block.pinnedTo(cell("B1")));

        assertThat(plan(scenario, BRIEF).moves())
                .extracting(Move::kind)
                .containsExactly(Move.Kind.PARK, Move.Kind.RETRIEVE, Move.Kind.RETURN, Move.Kind.RETRIEVE);
    }

    @Test
    void meetsPinsAndClosuresInAnyYardAtLeastAsWellAsThePaper() {
        Random random = new Random(2009);
        int planned = 0;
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

            assertThat(plan.score().waiting()).isLessThanOrEqualTo(paper.score().waiting());
            assertThat(plan.score().waiting() < paper.score().waiting()
                            || plan.score().lifts() <= paper.score().lifts())
                    .isTrue();
            assertThat(plan.bound()).isLessThanOrEqualTo(plan.score().lifts());
            planned++;
        }
        assertThat(planned).isGreaterThan(100);
    }

    @Test
    void namesTheCauseWhenPinsCannotBeMet() {
        Scenario scenario = Drawing.scenario(
                "S",
                ". .",
                Block.arriving("x", 1, 5).pinnedTo(cell("A1")),
                Block.arriving("y", 2, 4).pinnedTo(cell("A1")));

        assertThatThrownBy(() -> plan(scenario, BRIEF))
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

        assertThat(plan(scenario, BRIEF).score().lifts()).isEqualTo(3);
    }

    private static Scenario restrict(Scenario scenario, Random random) {
        List<Cell> cells = scenario.yard().usableCells();
        Scenario restricted = scenario;
        for (int count = 0; count < 2 && !cells.isEmpty() && !scenario.blocks().isEmpty(); count++) {
            Cell cell = cells.get(random.nextInt(cells.size()));
            int first = 1 + random.nextInt(8);
            restricted = random.nextBoolean()
                    ? change(restricted, random.nextInt(scenario.blocks().size()), block -> block.pinnedTo(cell))
                    : restricted.withClosures(List.of(new Closure(cell, first, first + random.nextInt(4))));
        }
        return restricted;
    }

    private static Scenario change(Scenario scenario, int index, UnaryOperator<Block> change) {
        List<Block> blocks = new ArrayList<>(scenario.blocks());
        blocks.set(index, change.apply(blocks.get(index)));
        return scenario.withBlocks(blocks);
    }

    private static Set<String> cells(Plan plan) {
        return plan.moves().stream()
                .filter(move -> move.to() != null)
                .map(move -> move.block() + " " + move.to())
                .collect(toSet());
    }

    private static Plan replan(Scenario scenario, Plan earlier) {
        return plan(scenario, BRIEF.aimingAt(Aim.FEW_CHANGES).startingFrom(earlier.moves()));
    }

    private static Plan plan(Scenario scenario, PlanRequest request) {
        return new SearchPlanner().plan(scenario, request);
    }
}
