package blockyard.scheduling.search.turning;

import static blockyard.yard.Drawing.cell;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanningScenario;
import blockyard.scheduling.Progress;
import blockyard.scheduling.search.SearchPlanner;
import blockyard.scheduling.search.control.FaultLog;
import blockyard.study.Recipe;
import blockyard.yard.Block;
import blockyard.yard.Distances;
import blockyard.yard.Drawing;
import blockyard.yard.Gate;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.RandomSites;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TurningSearchTest {
    private static final Scenario CROWDED = new Recipe(Yard.of(8, 4, Side.S), 0.85, 25, 7, 0.1, 3).scenario();

    @Test
    void turnsSaveMoreThanHalfTheLiftsOfADeepCrowdedYard() {
        int without =
                new SearchPlanner().plan(CROWDED, steps(4_000_000)).score().lifts();

        assertThat(2 * plan(turning(CROWDED), steps(4_000_000)).score().lifts()).isLessThan(without);
    }

    @Test
    void aScheduleThatNeedsNoLiftKeepsItsStraightRuns() {
        Scenario roomy = turning(new Recipe(Yard.of(3, 8, Side.S), 0.5, 15, 7, 0.1, 3).scenario());

        assertThat(plan(roomy, steps(300_000)).moves())
                .allMatch(move -> move.steps().isEmpty());
    }

    @Test
    void itFillsTheCellsThatOnlyABentWayReaches() {
        Yard oneGate = Yard.of(3, 4, Side.S)
                .edit()
                .gates(Map.of(Side.S, List.of(new Gate(2, 2))))
                .turns(true)
                .build();
        Scenario scenario = new Recipe(oneGate, 0.6, 12, 4, 0.1, 1).scenario();

        Plan plan = plan(scenario, steps(1_000_000));

        assertThat(oneGate.capacity()).isEqualTo(12);
        assertThat(List.of(plan.score().waiting(), plan.score().lifts())).containsOnly(0);
    }

    @Test
    void aReplanKeepsItsBentWaysAndMostOfItsCells() {
        Scenario scenario = turning(CROWDED);
        Plan earlier = plan(scenario, steps(2_000_000));
        Scenario slipped = scenario.withBlocks(scenario.blocks().stream()
                .map(block -> block.equals(scenario.blocks().get(60))
                        ? block.staying(block.arrive(), block.depart() + 1)
                        : block)
                .toList());
        PlanRequest replan =
                steps(500_000).aimingAt(PlanRequest.Aim.FEW_CHANGES).startingFrom(earlier.moves());

        assertThat(plan(scenario, replan).score().lifts())
                .isLessThanOrEqualTo(earlier.score().lifts());
        assertThat(stores(plan(slipped, replan)).stream().filter(stores(earlier)::contains))
                .hasSizeGreaterThan(scenario.blocks().size() / 2);
    }

    @Test
    void aStepBudgetGivesTheSamePlanEachTimeOnSeveralThreads() {
        Scenario longer = turning(new Recipe(Yard.of(6, 3, Side.S), 0.9, 40, 5, 0.1, 3).scenario());
        PlanRequest request = PlanRequest.within(Budget.ofSteps(500_000).onThreads(3));

        assertThat(plan(longer, request)).isEqualTo(plan(longer, request));
    }

    @Test
    void toldToStopItReturnsAWholePlanAtOnce() {
        Progress stopped = new Progress() {
            @Override
            public boolean stopRequested() {
                return true;
            }
        };

        assertThat(plan(turning(CROWDED), steps(Long.MAX_VALUE / 4).reportingTo(stopped))
                        .score()
                        .waiting())
                .isZero();
    }

    @Test
    void onASiteABlockIsDrivenRoundAnotherAndTheBoundOnMinutesStays() {
        Yard east = Yard.of(2, 2, Side.S).edit().name("East").turns(true).build();
        Site site = Site.of(east, Yard.of(1, 1, Side.S).edit().name("West").build())
                .withDistances(new Distances(List.of(new Distances.Road("East", "West", 500))));
        List<Block> buried = List.of(Block.standing("a", east.cell(1, 1), 2), Block.standing("b", east.cell(2, 1), 3));

        Plan plan = plan(Scenario.of(site, buried), steps(100_000));

        assertThat(List.of(plan.score().lifts(), plan.bound())).containsOnly(0);
        assertThat(plan.minutesBound()).isBetween(0L, plan.score().minutes());
    }

    @Test
    void aPinThatOnlyABentWayReachesIsMet() {
        Scenario pinned =
                Drawing.turning("S", ". .\n# .", Block.arriving("p", 1, 3).pinnedTo(cell("A1")));

        assertThat(plan(pinned, steps(10_000)).moves().get(0))
                .isEqualTo(Move.store(1, "p", Side.S, cell("A1")).withSteps(Drawing.steps("", "E")));
    }

    @Property(seed = "15", tries = 80)
    void itIsNeverWorseThanWithoutTurnsAndNeverBelowItsBounds(@ForAll long seed) {
        Random random = new Random(seed);
        Scenario drawn = random.nextInt(3) == 0 ? RandomSites.draw(random, 4, 6) : RandomScenarios.draw(random, 4, 6);
        Scenario straight = random.nextBoolean() ? RandomScenarios.restrict(drawn, random) : drawn;
        Assume.that(straight.site().capacity() > 0);
        Plan without;
        try {
            without = new SearchPlanner().plan(straight, steps(60_000));
        } catch (Refusal restrictionsNotMet) {
            return;
        }

        Plan with = plan(turning(straight), steps(60_000).startingFrom(without.moves()));

        assertThat(straight.site().ranking().compare(with.score(), without.score()))
                .isNotPositive();
        assertThat(with.bound()).isLessThanOrEqualTo(with.score().lifts());
        assertThat(with.minutesBound() == null
                        || with.minutesBound() <= with.score().minutes())
                .isTrue();
    }

    static Scenario turning(Scenario scenario) {
        return scenario.withSite(scenario.site().withTurns(true));
    }

    static PlanRequest steps(long steps) {
        return PlanRequest.within(Budget.ofSteps(steps));
    }

    /** The search survives its own faults, so this asserts that it had none. */
    static Plan plan(Scenario scenario, PlanRequest request) {
        FaultLog faults = new FaultLog();
        Plan plan = new TurningSearch(PlanningScenario.of(scenario), request, new SearchPlanner(), faults).run();
        assertThat(faults.count()).as("faults in planning %s", scenario).isZero();
        return plan;
    }

    private static List<String> stores(Plan plan) {
        return plan.moves().stream()
                .filter(move -> move.kind() == Move.Kind.STORE)
                .map(move -> move.block() + " " + move.to())
                .toList();
    }
}
