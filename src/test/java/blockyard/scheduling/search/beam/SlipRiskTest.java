package blockyard.scheduling.search.beam;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.slips.SlipModel;
import blockyard.yard.Drawing;
import java.util.List;
import org.junit.jupiter.api.Test;

class SlipRiskTest {
    @Test
    void fearsLessTheMoreDaysLieBetweenTwoDeparturesEvenIfNothingHappensOnThem() {
        assertThat(riskOfTheFrontBlock("a6\nb5", 1)).isGreaterThan(0.05f);
        assertThat(riskOfTheFrontBlock("a30\nb5", 1)).isLessThan(0.001f);
    }

    @Test
    void mindsOnlyTheFirstDaysHoweverFewOfThemAreStages() {
        assertThat(riskOfTheFrontBlock("a21 .\nb20 c3", 2)).isPositive();
        assertThat(riskOfTheFrontBlock("a21 .\nb20 c10", 2)).isZero();
    }

    private static float riskOfTheFrontBlock(String drawing, int stage) {
        YardProblem problem = YardProblem.of(
                Drawing.scenario("S", drawing),
                PlanRequest.usual().aimingAt(Aim.FEW_CHANGES).expecting(SlipModel.paper(0.2)),
                List.of());
        BeamState state = new BeamState(problem, new Reservations(problem));
        SlipRisk risk = new SlipRisk(problem);
        risk.begin(stage);
        return risk.cost(state, 0, 1, state.front(0));
    }
}
