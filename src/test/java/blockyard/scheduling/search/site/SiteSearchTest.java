package blockyard.scheduling.search.site;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanningScenario;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.repair.PlanRepair;
import blockyard.scheduling.search.control.FaultLog;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Distances;
import blockyard.yard.Pace;
import blockyard.yard.Particulars;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.RandomSites;
import blockyard.yard.Referee;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.SiteRecipe;
import blockyard.yard.Size;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SiteSearchTest {
    private static final PlanRequest REQUEST = PlanRequest.within(Budget.ofSteps(1_000_000));
    private static final Scenario MIXED = new SiteRecipe(4, 0.6, 40, true, 1).scenario();

    @Test
    void choosesTheYardOnTheBlocksWay() {
        Scenario scenario = nearAndFar(Block.arriving("a", 1, 5));

        assertThat(yardsEntered(plan(scenario, REQUEST))).containsExactly("a Near");
    }

    @Test
    void givesTheNearYardToTwoShortStaysRatherThanOneLongOne() {
        Scenario scenario =
                nearAndFar(Block.arriving("long", 1, 9), Block.arriving("a", 2, 5), Block.arriving("b", 5, 8));

        assertThat(yardsEntered(plan(scenario, REQUEST))).containsExactly("long Far", "a Near", "b Near");
    }

    @Test
    void movesABlockToAnotherYardToMakeRoomForOneThatMayStandNowhereElse() {
        Scenario scenario = nearAndFar(
                Block.standing("old", new Cell(1, 1).inYard("Near"), 9),
                Block.arriving("a", 3, 6).with(new Particulars(null, null, null, null, List.of("Near"))));

        Plan plan = plan(scenario, REQUEST);

        assertThat(yardsEntered(plan)).containsExactly("old Far", "a Near");
        assertThat(plan.score().waiting()).isZero();
    }

    @Test
    void turnsALargeBlockToFit() {
        Yard narrow = Yard.of(3, 1, Side.S).edit().cellSize(new Size(20, 20)).build();
        Block large = Block.arriving("a", 1, 3).with(new Particulars(new Size(15, 55), null, null, null, List.of()));

        assertThat(plan(Scenario.of(narrow, List.of(large)), REQUEST)
                        .moves()
                        .get(0)
                        .target()
                        .span())
                .isEqualTo(new Span(3, 1));
    }

    @Test
    void annealingSavesMinutesAndStaysAboveTheBound() {
        Plan first = plan(MIXED, PlanRequest.within(Budget.ofSteps(0)));

        Plan annealed = plan(MIXED, REQUEST);

        assertThat(annealed.score().waiting()).isZero();
        assertThat(annealed.score().minutes()).isLessThan(first.score().minutes());
        assertThat(annealed.minutesBound())
                .isBetween(annealed.score().minutes() * 3 / 4, annealed.score().minutes());
    }

    @Test
    void aBudgetOfStepsRepeatsOnSeveralThreads() {
        Scenario scenario = new SiteRecipe(2, 0.6, 130, false, 2).scenario();
        PlanRequest request = PlanRequest.within(Budget.ofSteps(300_000).onThreads(2));

        assertThat(plan(scenario, request)).isEqualTo(plan(scenario, request));
    }

    @Test
    void replanningAfterASlipKeepsMostPlaces() {
        Plan earlier = plan(MIXED, REQUEST);
        Scenario slipped = MIXED.withBlocks(MIXED.blocks().stream()
                .map(block -> block.id().endsWith("50") ? block.staying(block.arrive(), block.depart() + 9) : block)
                .toList());

        Plan later = plan(slipped, REQUEST.aimingAt(PlanRequest.Aim.FEW_CHANGES).startingFrom(earlier.moves()));

        assertThat(later.score().minutes())
                .isLessThan(Referee.score(slipped, PlanRepair.fit(slipped, earlier.moves()))
                        .minutes());
        assertThat(placesEntered(later))
                .filteredOn(place -> !placesEntered(earlier).contains(place))
                .hasSizeLessThan(MIXED.blocks().size() / 6);
    }

    @Test
    void plansAYardOfMoreColumnsThanAWordHasBits() {
        Yard wide = Yard.of(2, 70, Side.S).edit().cellSize(new Size(20, 20)).build();
        Particulars large = new Particulars(new Size(35, 18), null, null, null, List.of());
        List<Block> blocks = IntStream.range(0, 70)
                .mapToObj(number -> Block.arriving("B" + number, 1 + number % 5, 6 + number % 7)
                        .with(large))
                .toList();

        Score score = plan(Scenario.of(wide, blocks), REQUEST).score();

        assertThat(score.waiting()).isZero();
        assertThat(score.lifts()).isZero();
    }

    @Test
    void onAnySiteItIsNoWorseThanThePapersHeuristicAndNoBetterThanItsBounds() {
        Random random = new Random(2009);
        int planned = 0;
        for (int count = 0; count < 120; count++) {
            Scenario drawn = RandomSites.draw(random, 5, 10);
            Scenario scenario = count % 2 == 0 ? drawn : RandomScenarios.restrict(drawn, random);
            Plan paper;
            try {
                paper = new PaperPlanner().plan(scenario, PlanRequest.usual());
            } catch (Refusal cannotBeMet) {
                continue;
            }
            Plan plan = plan(scenario, PlanRequest.within(Budget.ofSteps(20_000)));

            assertThat(Referee.score(scenario, plan.moves())).isEqualTo(plan.score());
            assertThat(scenario.site().ranking().compare(plan.score(), paper.score()))
                    .isNotPositive();
            assertThat(plan.bound())
                    .isLessThanOrEqualTo(
                            Math.min(plan.score().lifts(), paper.score().lifts()));
            assertThat(Objects.requireNonNullElse(plan.minutesBound(), 0L))
                    .isLessThanOrEqualTo(plan.score().minutes());
            planned++;
        }
        assertThat(planned).isGreaterThan(90);
    }

    private static Plan plan(Scenario scenario, PlanRequest request) {
        FaultLog faults = new FaultLog();
        Plan plan = new SiteSearch(PlanningScenario.of(scenario), request, "search", faults).run();
        assertThat(faults.count()).isZero();
        return plan;
    }

    /** Two yards of one cell each, and blocks that go from a shop and back to it. */
    private static Scenario nearAndFar(Block... blocks) {
        List<Yard> yards = Stream.of("Far", "Near")
                .map(name -> Yard.of(1, 1, Side.S).edit().name(name).build())
                .toList();
        Distances distances =
                new Distances(List.of(new Distances.Road("Shop", "Near", 100), new Distances.Road("Shop", "Far", 900)));
        return Scenario.of(
                new Site(yards, distances, Pace.USUAL),
                Stream.of(blocks).map(block -> block.between("Shop", "Shop")).toList());
    }

    private static List<String> yardsEntered(Plan plan) {
        return plan.moves().stream()
                .filter(move -> move.target() != null)
                .map(move -> move.block() + " " + move.target().yard())
                .toList();
    }

    private static Set<String> placesEntered(Plan plan) {
        return plan.moves().stream()
                .filter(move -> move.target() != null)
                .map(move -> move.block() + " " + move.target())
                .collect(Collectors.toSet());
    }
}
