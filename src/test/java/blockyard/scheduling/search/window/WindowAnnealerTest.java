package blockyard.scheduling.search.window;

import static blockyard.yard.Drawing.cell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanningScenario;
import blockyard.scheduling.Progress;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.FirstDays;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.slips.SlipPreset;
import blockyard.study.SlipStories;
import blockyard.yard.Block;
import blockyard.yard.Drawing;
import blockyard.yard.Move;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class WindowAnnealerTest {
    @Test
    void letsABlockEnterByOneEndAndLeaveByTheOther() {
        Scenario queue = Drawing.scenario("NS", "a2\n.\n.", Block.arriving("x", 1, 3), Block.arriving("y", 2, 4));

        assertThat(plan(queue, SlipPreset.STEADY))
                .hasSize(5)
                .noneMatch(move -> move.kind().extraLift());
    }

    @Test
    void putsABlockInFrontOfItsOwnShipIfShipsMoveAsOne() {
        Scenario scenario = Scenario.of(
                Yard.of(2, 2, Side.S),
                List.of(
                        Block.standing("H1-a", cell("A1"), 21),
                        Block.standing("H2-b", cell("A2"), 21),
                        Block.arriving("H2-x", 1, 20)));

        assertThat(plan(scenario, SlipPreset.WHOLE_SHIPS)).contains(Move.store(1, "H2-x", Side.S, cell("B2")));
    }

    @Test
    void liftsABlockEarlyWhileThereIsStillAGoodPlaceForIt() {
        Scenario scenario =
                Drawing.scenario("S", "a6 b30\nx20 .\n. .\n. .", Block.arriving("y", 2, 9), Block.arriving("z", 2, 12));

        assertThat(plan(scenario, SlipPreset.STEADY))
                .filteredOn(move -> move.kind().extraLift())
                .singleElement()
                .satisfies(move -> assertThat(move.period()).isLessThanOrEqualTo(2));
    }

    @Test
    void itsMovesAreLegalInAnyYardWhateverItStartsFrom() {
        Random random = new Random(14);
        List<Move> unrelated = List.of();
        int planned = 0;
        for (int count = 0; count < 300; count++) {
            Scenario scenario = PlanningScenario.of(RandomScenarios.draw(random, 6, 12));
            YardProblem problem = problem(scenario, SlipPreset.LATE_NEWS);
            if (problem.leavesAChoice() && problem.hasOnly(WindowProblem.SUPPORTS)) {
                unrelated =
                        anneal(problem, unrelated, 3_000).map(FirstDays::moves).orElse(List.of());

                unrelated.forEach(YardState.atStart(scenario)::apply);
                planned += unrelated.isEmpty() ? 0 : 1;
            }
        }
        assertThat(planned).isGreaterThan(100);
    }

    @Test
    void theCostThatItKeepsIsThatOfItsLanesAfterAnyChangesAndRollBacks() {
        Scenario scenario = SlipStories.schedule(Yard.of(5, 4, Side.N, Side.S), 0.9, 40, 0, 1);
        WindowProblem problem = new WindowProblem(problem(scenario, SlipPreset.LATE_NEWS), List.of());
        WindowPlan plan = new WindowPlan(problem);
        SplittableRandom random = new SplittableRandom(1);
        Neighbourhood neighbourhood = new Neighbourhood(problem, plan, random);
        for (int trial = 0; trial < 5_000; trial++) {
            neighbourhood.change();
            if (random.nextBoolean()) {
                plan.rollBack();
            }
            plan.commit();

            assertThat(plan.cost()).isCloseTo(costFromScratch(problem, plan), within(1e-2));
        }
    }

    private static double costFromScratch(WindowProblem problem, WindowPlan plan) {
        LaneSimulator simulator = new LaneSimulator(problem);
        List<Spell> spells = plan.spells()
                .sorted((one, other) -> one.equals(other) ? 0 : one.before(other) ? -1 : 1)
                .toList();
        double cost = spells.stream()
                .filter(spell -> spell.lane() < 0)
                .mapToDouble(spell -> problem.unplacedCost(spell.number(), spell.stage()))
                .sum();
        for (int lane = 0; lane < problem.lanes.size(); lane++) {
            int number = lane;
            Spell[] inLane =
                    spells.stream().filter(spell -> spell.lane() == number).toArray(Spell[]::new);
            cost += simulator.run(lane, plan.rank(lane), inLane).cost;
        }
        return cost;
    }

    private static List<Move> plan(Scenario scenario, SlipPreset slips) {
        return anneal(problem(scenario, slips), List.of(), 50_000).orElseThrow().moves();
    }

    private static YardProblem problem(Scenario scenario, SlipPreset slips) {
        return YardProblem.of(scenario, PlanRequest.usual().expecting(slips.model()), List.of());
    }

    private static Optional<FirstDays> anneal(YardProblem problem, List<Move> earlier, long steps) {
        return new WindowAnnealer(new WindowProblem(problem, earlier), earlier)
                .run(new StepBudget(Budget.ofSteps(steps), Progress.UNWATCHED), new SplittableRandom(1))
                .map(WindowAnnealer.Result::days);
    }
}
