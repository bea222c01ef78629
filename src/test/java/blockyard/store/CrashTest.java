package blockyard.store;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.store.CrashTrial.Pace;
import blockyard.store.CrashTrial.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The long run is {@code CrashBenchmark}. */
class CrashTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @EnumSource
    void noKillOrPowerCutLosesAnAcknowledgedWrite(Pace pace) throws IOException {
        CrashTrial trial = new CrashTrial(scratch, pace, 1);

        trial.run(2, 40);

        assertThat(trial.verdicts()).isEqualTo(Map.of(Verdict.WHOLE, 80));
        assertThat(trial.crashedRecoveries()).isPositive();
        assertThat(trial.refusedWrites()).isPositive();
    }

    @Test
    void withoutTheJournalTheSameTrialFindsDamage() throws IOException {
        CrashTrial trial = new CrashTrial(scratch, Pace.SLOW, 1);

        trial.runWithoutJournal(40);

        assertThat(trial.verdicts().keySet()).containsAnyOf(Verdict.WRONG_ROWS, Verdict.UNOPENABLE);
    }
}
