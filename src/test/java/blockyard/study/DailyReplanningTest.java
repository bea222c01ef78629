package blockyard.study;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.yard.Block;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class DailyReplanningTest {
    private static final Planner PAPER = new PaperPlanner();
    private static final Scenario SCHEDULE = new Recipe(Yard.of(4, 5, Side.S), 0.7, 20, 7, 0.1, 1).scenario();

    @Test
    void withoutSlipsTheYardRunsAsPlanned() {
        Plan run = new DailyReplanning(PAPER, 1).run(new Slips(SCHEDULE, 0, 1), PlanRequest.usual());

        assertThat(run.moves())
                .isEqualTo(PAPER.plan(SCHEDULE, PlanRequest.usual()).moves());
    }

    @Test
    void aDepartureMovesByUpToThreeDaysAndNeverIntoThePast() {
        Slips slips = new Slips(SCHEDULE, 0.3, 1);
        Map<String, Block> known = SCHEDULE.blocksById();

        for (int day = 1; day <= slips.actual().horizon(); day++) {
            for (Block moved : slips.announcedIn(day)) {
                Block before = known.put(moved.id(), moved);
                assertThat(before.needsCellAfter(day - 1)).isTrue();
                assertThat(moved.depart()).isBetween(Math.max(day, before.depart() - 3), before.depart() + 3);
            }
        }
        assertThat(slips.actual().blocks())
                .containsExactlyElementsOf(known.values())
                .isNotEqualTo(SCHEDULE.blocks());
    }

    @Test
    void aPlannerSeesOnlyTheDatesKnownOnTheDayAndItsOwnLastPlan() {
        List<Scenario> shown = new ArrayList<>();
        List<PlanRequest> briefs = new ArrayList<>();
        Planner watched = new Planner() {
            @Override
            public String name() {
                return "watched";
            }

            @Override
            public Plan plan(Scenario scenario, PlanRequest request) {
                shown.add(scenario);
                briefs.add(request);
                return PAPER.plan(scenario, request);
            }
        };
        Slips slips = new Slips(SCHEDULE, 0.3, 1);

        new DailyReplanning(watched).run(slips, PlanRequest.usual());

        Map<String, Block> knownOnDayTwo = SCHEDULE.blocksById();
        slips.announcedIn(2).forEach(block -> knownOnDayTwo.put(block.id(), block));
        assertThat(shown.get(0).blocks()).isEqualTo(SCHEDULE.blocks());
        assertThat(shown.get(1).blocks())
                .allMatch(block ->
                        block.depart() + 1 == knownOnDayTwo.get(block.id()).depart());
        assertThat(briefs.get(1).aim()).isEqualTo(PlanRequest.Aim.FEW_CHANGES);
        assertThat(briefs.get(1).earlier()).isNotEmpty();
    }

    @Property(seed = "4", tries = 60)
    void whatWasDoneIsALegalPlanForTheDatesAsTheyTurnedOut(@ForAll("scenarios") Scenario scenario) {
        Slips slips = new Slips(scenario, 0.3, 1);

        Plan run = new DailyReplanning(PAPER, 3).run(slips, PlanRequest.usual());

        assertThat(Referee.score(slips.actual(), run.moves())).isEqualTo(run.score());
    }

    @Provide
    Arbitrary<Scenario> scenarios() {
        return RandomScenarios.upTo(5, 10);
    }
}
