package blockyard.service.daily;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Progress;
import blockyard.scheduling.search.SearchPlanner;
import blockyard.scheduling.slips.SlipPreset;
import blockyard.yard.Block;
import blockyard.yard.Drawing;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import java.time.Duration;
import java.util.OptionalLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PreparedReplansTest {
    private static final long ID = 7;
    private static final Scenario YARD = Drawing.scenario("S", "a9 b30\n. .", Block.arriving("x", 1, 9));
    private static final PlanRequest QUICK =
            PlanRequest.within(budget(Replans.FIRST_ANSWER)).expecting(SlipPreset.LATE_NEWS.model());

    private final PreparedReplans prepared = new PreparedReplans(new SearchPlanner());

    @BeforeEach
    void watch() {
        prepared.watch(ID);
    }

    @Test
    void anAnswerIsDueOnceAYardHasBeenLeftAloneAndOnlyOnce() {
        assertThat(prepared.due(ID, "1")).isFalse();
        assertThat(prepared.due(ID, "2")).isFalse();
        assertThat(prepared.due(ID, "2")).isTrue();

        prepared.prepare(ID, YARD, QUICK, Progress.UNWATCHED);

        assertThat(prepared.due(ID, "2")).isFalse();
    }

    @Test
    void oneThatWasStoppedIsStillDueAndIsNotGiven() {
        prepared.due(ID, "1");

        prepared.prepare(ID, YARD, QUICK, new Progress() {
            @Override
            public boolean stopRequested() {
                return true;
            }
        });

        assertThat(prepared.due(ID, "1")).isTrue();
        assertThat(answer(YARD, QUICK)).isNotSameAs(answer(YARD, QUICK));
    }

    @Test
    void isGivenOnlyForTheSameQuestionAndNoLongerSearch() {
        prepared.prepare(ID, YARD, QUICK, Progress.UNWATCHED);
        Plan ready = answer(YARD, QUICK);

        assertThat(answer(YARD, QUICK)).isSameAs(ready);
        assertThat(answer(Drawing.scenario("S", "a8 b30\n. .", Block.arriving("x", 1, 9)), QUICK))
                .isNotSameAs(ready);
        assertThat(answer(YARD, QUICK.expecting(SlipPreset.ERRATIC.model()))).isNotSameAs(ready);
        assertThat(answer(YARD, QUICK.startingFrom(ready.moves()))).isNotSameAs(ready);
        assertThat(answer(YARD, QUICK.withBudget(budget(Budget.USUAL_TIME)))).isNotSameAs(ready);
    }

    private Plan answer(Scenario scenario, PlanRequest request) {
        return prepared.plannerFor(ID).plan(scenario, request);
    }

    /** The steps keep the test quick, whatever time is asked for. */
    private static Budget budget(Duration time) {
        return new Budget(time, OptionalLong.of(2_000), 1);
    }
}
