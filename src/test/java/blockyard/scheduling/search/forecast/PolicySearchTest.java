package blockyard.scheduling.search.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.search.SearchPlanner;
import blockyard.scheduling.slips.SlipModel;
import blockyard.scheduling.slips.SlipPreset;
import blockyard.study.DailyReplanning;
import blockyard.study.SlipStories;
import blockyard.study.Slips;
import blockyard.yard.Block;
import blockyard.yard.Cell;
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

class PolicySearchTest {
    private static final SlipModel LATE = SlipPreset.LATE_NEWS.model();
    private static final PlanRequest REQUEST = PlanRequest.within(Budget.ofSteps(20_000));

    @Test
    void leavesDaysToSpareWhereFixedDatesWouldNeedNone() {
        Scenario scenario = Drawing.scenario("S", "a10 b30\n.   .", Block.arriving("x", 1, 10));

        assertThat(new SearchPlanner()
                        .plan(scenario, REQUEST.forMovingDates(LATE))
                        .moves())
                .contains(Move.store(1, "x", Side.S, Drawing.cell("B2")));
    }

    @Test
    void putsABlockInFrontOfItsOwnShipIfShipsMoveAsOne() {
        Scenario scenario = Scenario.of(
                Yard.of(2, 2, Side.S),
                List.of(
                        Block.standing("H1-a", new Cell(1, 1), 21),
                        Block.standing("H2-b", new Cell(1, 2), 21),
                        Block.arriving("H2-x", 1, 20)));

        assertThat(byPolicy(scenario, SlipPreset.WHOLE_SHIPS.model()))
                .contains(Move.store(1, "H2-x", Side.S, new Cell(2, 2)));
    }

    @Test
    void itsMovesNeedNoRepairInLanesWithRoom() {
        for (Yard yard : List.of(Yard.of(5, 6, Side.S), Yard.of(6, 5, Side.N, Side.S), Yard.of(6, 4, Side.W))) {
            Scenario scenario = SlipStories.schedule(yard, 0.85, 40, 0, 1);

            List<Move> moves = byPolicy(scenario, LATE);

            assertThat(Referee.score(scenario, moves).waiting()).isZero();
        }
    }

    @Test
    void itsMovesNeedNoRepairOnASiteWithLargeBlocks() {
        Scenario site = new SiteRecipe(4, 0.55, 40, false, 1).scenario();

        assertThat(Referee.score(site, byPolicy(site, LATE)).waiting()).isZero();
    }

    @Test
    void anyScenarioGetsALegalPlanAndAForecast() {
        Random random = new Random(2009);
        int planned = 0;
        for (int count = 0; count < 90; count++) {
            Scenario drawn = count % 2 == 0 ? RandomScenarios.draw(random, 5, 10) : RandomSites.draw(random, 5, 10);
            Scenario scenario = count % 3 == 0 ? RandomScenarios.restrict(drawn, random) : drawn;
            Plan paper;
            try {
                paper = new PaperPlanner().plan(scenario, REQUEST);
            } catch (Refusal cannotBeMet) {
                continue;
            }
            Plan plan = new SearchPlanner()
                    .plan(
                            scenario,
                            REQUEST.aimingAt(PlanRequest.Aim.FEW_CHANGES)
                                    .startingFrom(paper.moves())
                                    .expecting(LATE));
            Forecast forecast = Forecast.of(scenario, plan.moves(), LATE);

            assertThat(Referee.score(scenario, plan.moves())).isEqualTo(plan.score());
            assertThat(plan.score().waiting()).isLessThanOrEqualTo(paper.score().waiting());
            assertThat(forecast.likely()).isBetween(forecast.low(), forecast.high());
            planned++;
        }
        assertThat(planned).isGreaterThan(70);
    }

    @Test
    void makesFewerLiftsThanThePapersHeuristicWhenDatesMove() {
        Slips slips = SlipStories.lateNews(SlipStories.schedule(Yard.of(5, 8, Side.S), 0.75, 50, 2, 1), 0.35, 5, 1);

        int search = new DailyReplanning(new SearchPlanner())
                .run(slips, REQUEST)
                .score()
                .lifts();

        assertThat(search)
                .isLessThan(new DailyReplanning(new PaperPlanner())
                                .run(slips, REQUEST)
                                .score()
                                .lifts()
                        * 4
                        / 5);
    }

    @Test
    void aPlanWhoseDatesHoldIsCarriedOutAsMade() {
        Scenario scenario = SlipStories.schedule(Yard.of(4, 8, Side.S), 0.6, 30, 0, 1);
        PlanRequest request = PlanRequest.within(Budget.ofSteps(300_000));
        Plan made = new SearchPlanner().plan(scenario, request.aimingAt(PlanRequest.Aim.FEW_CHANGES));

        assertThat(made.score().lifts()).isZero();
        assertThat(new DailyReplanning(new SearchPlanner())
                        .run(new Slips(scenario, Map.of()), request)
                        .moves())
                .isEqualTo(made.moves());
    }

    @Test
    void theForecastIsZeroForDatesThatHoldAndGrowsWithTheSlips() {
        Scenario scenario = SlipStories.schedule(Yard.of(5, 8, Side.S), 0.7, 50, 0, 1);

        assertThat(Forecast.of(scenario, List.of(), SlipModel.NONE).high()).isZero();
        assertThat(Forecast.of(scenario, List.of(), SlipPreset.STEADY.model()).high())
                .isLessThan(Forecast.of(scenario, List.of(), LATE).low());
    }

    private static List<Move> byPolicy(Scenario scenario, SlipModel model) {
        return new PolicySearch(scenario, REQUEST.expecting(model)).run(scenario.horizon());
    }
}
