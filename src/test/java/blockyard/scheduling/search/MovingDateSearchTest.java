package blockyard.scheduling.search;

import static blockyard.yard.Drawing.cell;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.Planner;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.search.forecast.Forecast;
import blockyard.scheduling.slips.DelayRisks;
import blockyard.scheduling.slips.SlipModel;
import blockyard.scheduling.slips.SlipPreset;
import blockyard.study.DailyReplanning;
import blockyard.study.SlipStories;
import blockyard.study.Slips;
import blockyard.yard.Block;
import blockyard.yard.Drawing;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.RandomSites;
import blockyard.yard.Referee;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.SiteRecipe;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MovingDateSearchTest {
    private static final SlipModel LATE = SlipPreset.LATE_NEWS.model();
    private static final PlanRequest REQUEST = PlanRequest.within(Budget.ofSteps(20_000));
    private static final Planner SEARCH = new SearchPlanner();

    @Test
    void leavesDaysToSpareWhereFixedDatesWouldNeedNone() {
        Scenario scenario = Drawing.scenario("S", "a10 b30\n.   .", Block.arriving("x", 1, 10));

        assertThat(SEARCH.plan(scenario, REQUEST.forMovingDates(LATE)).moves())
                .contains(Move.store(1, "x", Side.S, cell("B2")));
    }

    @Test
    void changesAToldPlaceOnlyForARealGain() {
        assertThat(placeOfXInAReplan("a10 b30\n. .")).isEqualTo("B2");
        assertThat(placeOfXInAReplan("a20 b30\n. .")).isEqualTo("B1");
    }

    @Test
    void aSecondReplanWithNoNewsLeavesTheToldDaysAlone() {
        for (Yard yard : List.of(Yard.of(5, 6, Side.S), Yard.of(6, 6, Side.N, Side.S))) {
            Scenario scenario = SlipStories.schedule(yard, 0.8, 30, 0, 1);
            PlanRequest request = PlanRequest.within(Budget.ofSteps(600_000))
                    .aimingAt(Aim.FEW_CHANGES)
                    .expecting(LATE);
            List<Move> first = SEARCH.plan(scenario, request).moves();

            List<Move> second =
                    SEARCH.plan(scenario, request.seeded(2).startingFrom(first)).moves();

            assertThat(Move.until(3, second)).isNotEmpty().isEqualTo(Move.until(3, first));
        }
    }

    @Test
    void aFirstPlanForASiteHasLessRiskInItsLaterWeeksToo() {
        Scenario site = new SiteRecipe(3, 0.5, 70, true, 1).scenario();
        PlanRequest request = PlanRequest.within(Budget.ofSteps(3_000_000));
        DelayRisks risks = new DelayRisks(site, LATE);
        List<Move> fixed = SEARCH.plan(site, request).moves();

        List<Move> moving = SEARCH.plan(site, request.forMovingDates(LATE)).moves();

        assertThat(risks.expectedLifts(moving) - risks.expectedLifts(moving, 35))
                .isLessThan(0.9 * (risks.expectedLifts(fixed) - risks.expectedLifts(fixed, 35)));
    }

    @Test
    void anyScenarioGetsALegalPlanAndAForecast() {
        Random random = new Random(2009);
        int planned = 0;
        for (int count = 0; count < 120; count++) {
            Scenario drawn = count % 2 == 0 ? RandomScenarios.draw(random, 5, 10) : RandomSites.draw(random, 5, 10);
            Scenario scenario = count % 3 == 0 ? RandomScenarios.restrict(drawn, random) : drawn;
            Plan paper;
            try {
                paper = new PaperPlanner().plan(scenario, REQUEST);
            } catch (Refusal cannotBeMet) {
                continue;
            }

            Plan plan = SEARCH.plan(
                    scenario,
                    REQUEST.aimingAt(count % 5 == 0 ? Aim.MOVING_DATES : Aim.FEW_CHANGES)
                            .startingFrom(paper.moves())
                            .expecting(LATE));
            Forecast forecast = Forecast.of(scenario, plan.moves(), LATE);

            assertThat(Referee.score(scenario, plan.moves())).isEqualTo(plan.score());
            assertThat(plan.score().waiting()).isLessThanOrEqualTo(paper.score().waiting());
            assertThat(forecast.likely()).isBetween(forecast.low(), forecast.high());
            planned++;
        }
        assertThat(planned).isGreaterThan(90);
    }

    @Test
    void makesFewerLiftsThanThePapersHeuristicWhenDatesMove() {
        for (Yard yard : List.of(Yard.of(5, 8, Side.S), Yard.of(7, 6, Side.N, Side.S))) {
            Slips slips = SlipStories.lateNews(SlipStories.schedule(yard, 0.75, 40, 2, 1), 0.35, 5, 1);

            assertThat(liftsMade(SEARCH, slips)).isLessThan(liftsMade(new PaperPlanner(), slips) * 4 / 5);
        }
    }

    @Test
    void aPlanWhoseDatesHoldIsCarriedOutAsMade() {
        Scenario scenario = SlipStories.schedule(Yard.of(4, 8, Side.S), 0.6, 30, 0, 1);
        PlanRequest request = PlanRequest.within(Budget.ofSteps(300_000));
        Plan made = SEARCH.plan(scenario, request.aimingAt(Aim.FEW_CHANGES));

        assertThat(made.score().lifts()).isZero();
        assertThat(new DailyReplanning(SEARCH)
                        .run(new Slips(scenario, Map.of()), request)
                        .moves())
                .isEqualTo(made.moves());
    }

    /** The crew has been told to put it in front of a. */
    private static String placeOfXInAReplan(String drawing) {
        Scenario scenario = Drawing.scenario("S", drawing, Block.arriving("x", 1, 10));
        PlanRequest request = REQUEST.aimingAt(Aim.FEW_CHANGES)
                .expecting(LATE)
                .startingFrom(List.of(Move.store(1, "x", Side.S, cell("B1"))));
        return SEARCH.plan(scenario, request).moves().get(0).to().name();
    }

    private static int liftsMade(Planner planner, Slips slips) {
        return new DailyReplanning(planner).run(slips, REQUEST).score().lifts();
    }
}
