package blockyard.scheduling.rolling;

import static blockyard.yard.Block.arriving;
import static blockyard.yard.Drawing.cell;
import static blockyard.yard.Drawing.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Progress;
import blockyard.study.Recipe;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Window;
import blockyard.yard.Window.Outcome;
import blockyard.yard.Yard;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class RollingPlannerTest {
    private static final PlanRequest AMPLE = PlanRequest.within(Budget.ofSteps(100_000_000));
    private static final Scenario CROWDED = new Recipe(Yard.of(5, 10, Side.S), 0.95, 12, 7, 0.05, 1).scenario();

    @Test
    void theWindowAdvancesOnePeriodAtATime() {
        Plan plan = new RollingPlanner(3, Duration.ofSeconds(1)).plan(scenario("S", "a2\nb5"), AMPLE);

        assertThat(plan.windows())
                .containsExactly(
                        new Window(1, 3, 1, 1, Outcome.OPTIMAL),
                        new Window(2, 4, 1, 1, Outcome.OPTIMAL),
                        new Window(3, 5, 0, 0, Outcome.OPTIMAL));
    }

    @Test
    void oneParkedBlockMayClearTheWayForMovesThatTheModelChargesSeparately() {
        var modelled = new RollingPlanner().planUntil(5, scenario("S", "a2\nb2\nc5"), AMPLE);

        assertThat(modelled.objective()).isEqualTo(2);
        assertThat(modelled.plan().score().displaced()).isEqualTo(1);
    }

    @Test
    void aWindowWithoutTimeFallsBackAndSaysSo() {
        Plan plan = new RollingPlanner(5, Duration.ofNanos(1)).plan(CROWDED, AMPLE);

        assertThat(plan.windows()).extracting(Window::outcome).contains(Outcome.FALLBACK);
        assertThat(plan.windows()).extracting(Window::outcome).doesNotContain(Outcome.FEASIBLE);
    }

    @Test
    void aYardTooLargeForTheModelFallsBackWhole() {
        Scenario large = Scenario.of(Yard.of(60, 60, Side.S), List.of(arriving("x", 1, 9)));

        assertThat(new RollingPlanner().plan(large, AMPLE).windows())
                .containsExactly(new Window(1, 9, 0, 0, Outcome.FALLBACK));
    }

    @Test
    void whenStoppedItKeepsWhatIsFixedAndTheHeuristicPlansTheRest() {
        AtomicBoolean stop = new AtomicBoolean();
        Progress impatient = new Progress() {
            @Override
            public void advanced(double share) {
                stop.set(true);
            }

            @Override
            public boolean stopRequested() {
                return stop.get();
            }
        };

        Plan plan = new RollingPlanner(1, Duration.ofSeconds(1)).plan(CROWDED, AMPLE.reportingTo(impatient));

        assertThat(plan.windows()).extracting(Window::first).containsExactly(1, 2);
        assertThat(plan.windows().get(1).outcome()).isEqualTo(Outcome.FALLBACK);
    }

    @Test
    void aStopReachesTheSolverInTheMiddleOfAWindow() {
        Thread planning = Thread.currentThread();
        Progress heardOnlyWhileSolving = new Progress() {
            @Override
            public boolean stopRequested() {
                return !Thread.currentThread().equals(planning);
            }
        };
        Scenario hard = Recipe.usual(Yard.of(10, 10, Side.S), 0.95, 1).scenario();
        PlanRequest anHour = PlanRequest.within(Budget.of(Duration.ofHours(1))).reportingTo(heardOnlyWhileSolving);

        Plan plan = new RollingPlanner(15, Duration.ofHours(1))
                .planUntil(15, hard, anHour)
                .plan();

        assertThat(plan.windows()).singleElement().extracting(Window::outcome).isNotEqualTo(Outcome.OPTIMAL);
    }

    @Test
    void aPinOverrulesTheModel() {
        Scenario pinned = scenario("S", ". .\n. .", arriving("x", 1, 3).pinnedTo(cell("B2")));

        assertThat(new RollingPlanner().plan(pinned, AMPLE).moves()).contains(Move.store(1, "x", Side.S, cell("B2")));
    }

    @Test
    void settingsOutOfRangeAreRefused() {
        assertThatThrownBy(() -> new RollingPlanner(0, Duration.ofSeconds(1))).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> new RollingPlanner(5, Duration.ZERO)).isInstanceOf(Refusal.class);
    }

    @Property(seed = "5", tries = 60)
    void everyPlanIsLegalAndWaitsTheLeastPossible(@ForAll("scenarios") Scenario scenario) {
        Plan plan = new RollingPlanner(3, Duration.ofMillis(10)).plan(scenario, AMPLE);

        assertThat(plan.score().waiting()).isEqualTo(scenario.leastWaiting());
        assertThat(plan.windows()).allMatch(window -> window.bound() <= window.objective());
    }

    @Provide
    Arbitrary<Scenario> scenarios() {
        return RandomScenarios.upTo(4, 6);
    }
}
