package blockyard.scheduling.search;

import static blockyard.scheduling.search.Problems.plan;
import static blockyard.scheduling.search.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.Progress;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.search.beam.BeamSearch;
import blockyard.study.Recipe;
import blockyard.yard.Block;
import blockyard.yard.Drawing;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class SearchPlannerTest {

    private static final Planner PAPER = new PaperPlanner();
    private static final Scenario DEEP = new Recipe(Yard.of(10, 10, Side.S), 0.9, 25, 7, 0.1, 3).scenario();
    private static final PlanRequest FOR_AN_HOUR = PlanRequest.within(Budget.of(Duration.ofHours(1)));

    @Provide
    Arbitrary<Scenario> scenarios() {
        return RandomScenarios.upTo(6, 12);
    }

    @Property(seed = "2009", tries = 150)
    void reachesTheLeastWaitingAndIsNeverWorseThanThePaper(@ForAll("scenarios") Scenario drawn) {
        Scenario scenario = drawn.withoutPinsOrClosures();
        Plan plan = plan(scenario, steps(50_000));

        assertThat(plan.score().waiting()).isEqualTo(scenario.leastWaiting());
        assertThat(PAPER.plan(scenario, PlanRequest.usual()).score().betterThan(plan.score()))
                .isFalse();
        assertThat(plan.bound()).isBetween(0, plan.score().lifts());
    }

    @Property(seed = "2009", tries = 60)
    void needsNoRepairWhereTheBeamSupportsTheProblem(@ForAll("scenarios") Scenario scenario) {
        Assume.that(problem(scenario).hasOnly(BeamSearch.SUPPORTS));
        Search search = new Search(scenario, steps(20_000));

        search.run();

        assertThat(search.repairs()).isZero();
    }

    @Test
    void removesMostLiftsOfADeepCrowdedYard() {
        assertThat(plan(DEEP, steps(3_000_000)).score().lifts())
                .isLessThan(PAPER.plan(DEEP, PlanRequest.usual()).score().lifts() / 10);
    }

    @Test
    void removesAllLiftsWhereMoreSidesAreOpen() {
        for (Yard yard : List.of(Yard.of(10, 10, Side.N, Side.S), Yard.of(8, 8, Side.S, Side.E))) {
            Scenario scenario = new Recipe(yard, 0.9, 25, 7, 0.1, 4).scenario();

            assertThat(PAPER.plan(scenario, PlanRequest.usual()).score().lifts())
                    .isPositive();
            assertThat(plan(scenario, steps(2_000_000)).score().lifts()).isZero();
        }
    }

    @Test
    void liftsABlockRatherThanLeaveAnotherWaiting() {
        Scenario scenario = Drawing.scenario("S", ".\na5", Block.arriving("x", 2, 4));

        assertThat(plan(scenario, steps(10_000)).score()).isEqualTo(new Score(0, 1, 1, 5));
    }

    @Test
    void choosesWhoWaitsSoThatNoLiftIsNeeded() {
        Scenario scenario = Drawing.scenario("S", "a4\n.", Block.arriving("long", 1, 9), Block.arriving("short", 1, 4));

        assertThat(plan(scenario, steps(10_000)).score())
                .extracting(Score::waiting, Score::lifts)
                .containsExactly(3, 0);
    }

    @Test
    void keepsBlocksNearTheRoad() {
        Scenario scenario =
                Drawing.scenario("S", ". .\n. .\n. .", Block.arriving("x", 1, 5), Block.arriving("y", 2, 4));

        assertThat(plan(scenario, steps(10_000)).score().travel()).isEqualTo(4);
    }

    @Test
    void givesTheSamePlanForTheSameStepsSeedAndThreads() {
        PlanRequest request = PlanRequest.within(Budget.ofSteps(400_000).onThreads(3));

        Plan plan = plan(DEEP, request);

        assertThat(plan(DEEP, request)).isEqualTo(plan);
        assertThat(plan(DEEP, request.seeded(2))).isNotEqualTo(plan);
    }

    @Test
    void neverReturnsWorseThanALegalEarlierPlan() {
        Plan earlier = plan(DEEP, steps(2_000_000));

        Plan later = plan(DEEP, steps(1_000).startingFrom(earlier.moves()));

        assertThat(earlier.score().betterThan(later.score())).isFalse();
        assertThat(earlier.score().betterThan(plan(DEEP, steps(1_000)).score())).isTrue();
    }

    @Test
    void reportsEachBetterScoreAndKeepsTheLastWhenStopped() {
        List<Score> scores = new ArrayList<>();
        Progress stopAtFirstGain = new Progress() {
            private volatile boolean stop;

            @Override
            public void improved(Score best) {
                scores.add(best);
                stop = scores.size() > 1;
            }

            @Override
            public boolean stopRequested() {
                return stop;
            }
        };

        Plan plan = plan(DEEP, FOR_AN_HOUR.reportingTo(stopAtFirstGain));

        assertThat(scores).hasSizeGreaterThan(1).isSortedAccordingTo(Score.BEST_FIRST.reversed());
        assertThat(scores).endsWith(plan.score());
    }

    @Test
    void stopsByItselfWhenNothingIsGained() {
        Scenario scenario = Drawing.scenario("S", "a1\nb2");

        assertThat(plan(scenario, FOR_AN_HOUR).score().lifts()).isEqualTo(2);
    }

    @Test
    void plansScenariosWithNothingToChoose() {
        Scenario empty = Drawing.scenario("S", ".");

        assertThat(plan(empty, FOR_AN_HOUR).moves()).isEmpty();
        assertThat(plan(Drawing.scenario("S", "a1\nb1"), FOR_AN_HOUR).moves()).hasSize(2);
        assertThat(plan(Drawing.scenario("S", "#", Block.arriving("x", 1, 3)), FOR_AN_HOUR)
                        .score())
                .isEqualTo(new Score(2, 0, 0, 0));
    }

    @Test
    void fillsCellsThatNoLaneCanTake() {
        // The only way to B1 crosses the only way to A2.
        Scenario drawn = Drawing.scenario("SE", """
                # . #
                . . .
                # . #
                """);
        Scenario full = drawn.withBlocks(IntStream.range(0, 5)
                .mapToObj(count -> Block.arriving("B" + count, 1, 2 + count))
                .toList());

        Search search = new Search(full, steps(10_000));

        assertThat(search.run().score())
                .extracting(Score::waiting, Score::lifts)
                .containsExactly(0, 0);
        assertThat(search.repairs()).isPositive();
        assertThat(search.faults()).isZero();
    }

    private static PlanRequest steps(long steps) {
        return PlanRequest.within(Budget.ofSteps(steps));
    }
}
