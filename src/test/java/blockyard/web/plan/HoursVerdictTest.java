package blockyard.web.plan;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.record.saved.Run.Baseline;
import blockyard.yard.Plan;
import blockyard.yard.Score;
import blockyard.yard.Score.Haul;
import java.util.List;
import org.junit.jupiter.api.Test;

class HoursVerdictTest {
    @Test
    void theStandardRulesWaitingIsGivenIfEitherPlanHasAny() {
        assertThat(new HoursVerdict(plan(0, 600), 30, baseline(0)).headline())
                .hasToString("10.0 transporter hours in 30 days, with no waiting; the standard rule needs 12.5.");
        assertThat(new HoursVerdict(plan(0, 600), 30, baseline(3)).headline().toString())
                .endsWith("with no waiting; the standard rule needs 12.5, with 3 days of waiting.");
        assertThat(new HoursVerdict(plan(1, 600), 30, baseline(0)).headline().toString())
                .endsWith("with 1 day of waiting; the standard rule needs 12.5, with no waiting.");
    }

    @Test
    void roundingNeverOverstatesTheProof() {
        assertThat(new HoursVerdict(plan(0, 600).withMinutesBound(599), 30, null).proof())
                .hasToString(
                        "Every plan in which no block waits needs at least 9.9 hours, so at most 0.1 could still be saved.");
    }

    @Test
    void theBoundProvesNothingOfAPlanInWhichBlocksWait() {
        HoursVerdict waiting = new HoursVerdict(plan(2, 500).withMinutesBound(600), 30, null);
        assertThat(waiting.proven()).isFalse();
        assertThat(waiting.proof()).hasToString("A plan in which no block waits would need at least 10.0 hours.");
        assertThat(new HoursVerdict(plan(0, 600).withMinutesBound(600), 30, null).proven())
                .isTrue();
    }

    private static Plan plan(int waiting, long minutes) {
        return new Plan("search", List.of(), new Score(waiting, 0, 0, 0, new Haul(0, minutes)), null, List.of());
    }

    private static Baseline baseline(int waiting) {
        return new Baseline(waiting, 0, new Haul(0, 750));
    }
}
