package blockyard.scheduling.search.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.slips.SlipModel;
import blockyard.scheduling.slips.SlipPreset;
import blockyard.study.SlipStories;
import blockyard.yard.Move;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.SiteRecipe;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ForecastTest {
    private static final SlipModel LATE = SlipPreset.LATE_NEWS.model();

    @Test
    void theSimulatedMovesAreLegalAndCountedAsTheRefereeCountsThem() {
        for (Scenario scenario : List.of(
                SlipStories.schedule(Yard.of(5, 6, Side.S), 0.85, 40, 0, 1),
                SlipStories.schedule(Yard.of(6, 5, Side.N, Side.S), 0.85, 40, 0, 1),
                SlipStories.schedule(Yard.of(6, 4, Side.W), 0.85, 40, 0, 1),
                new SiteRecipe(4, 0.55, 40, false, 1).scenario())) {
            List<Move> moves = new ArrayList<>();
            Policy policy = new Policy(LaneState.firstMorning(new PolicyProblem(scenario, LATE)), moves);

            policy.workUntil(scenario.horizon(), List.of());

            assertThat(Referee.score(scenario, moves).waiting()).isZero();
            assertThat(Referee.score(scenario, moves).lifts()).isEqualTo(policy.state.lifts);
        }
    }

    @Test
    void isZeroForDatesThatHoldAndGrowsWithTheSlips() {
        Scenario scenario = SlipStories.schedule(Yard.of(5, 8, Side.S), 0.7, 50, 0, 1);

        assertThat(Forecast.of(scenario, List.of(), SlipModel.NONE).high()).isZero();
        assertThat(Forecast.of(scenario, List.of(), SlipPreset.STEADY.model()).high())
                .isLessThan(Forecast.of(scenario, List.of(), LATE).low());
    }
}
