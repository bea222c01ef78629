package blockyard.benchmark;

import blockyard.store.CrashTrial;
import blockyard.store.CrashTrial.Pace;
import blockyard.store.CrashTrial.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/**
 * Opens 20,000 images of crashes, or as many thousands as the argument says, and 400 without the journal (the
 * baseline). It exits with 1 unless every image with the journal is whole.
 */
public final class CrashBenchmark {
    private static final int ROUNDS = 4;
    private static final int IMAGES_PER_ROUND = 250;
    private static final int BASELINE_IMAGES = 200;

    private CrashBenchmark() {}

    public static void main(String... arguments) throws IOException {
        int trials = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20;
        Path scratch = Files.createTempDirectory("crashes");
        boolean whole = true;
        for (int seed = 1; seed <= trials; seed++) {
            Pace pace = seed % 2 == 1 ? Pace.SLOW : Pace.BURST;
            CrashTrial trial = new CrashTrial(scratch, pace, seed);
            trial.run(ROUNDS, IMAGES_PER_ROUND);
            print("journal", pace, seed, trial);
            whole &= trial.verdicts().keySet().equals(Set.of(Verdict.WHOLE));
        }
        for (Pace pace : Pace.values()) {
            CrashTrial trial = new CrashTrial(scratch, pace, 1);
            trial.runWithoutJournal(BASELINE_IMAGES);
            print("no journal", pace, 1, trial);
        }
        Files.delete(scratch);
        System.exit(whole ? 0 : 1);
    }

    private static void print(String mode, Pace pace, int seed, CrashTrial trial) {
        System.out.printf(
                "%-10s %-5s seed %2d: %3d crashed again while opening, %2d writes met a full disk, %s%n",
                mode, pace, seed, trial.crashedRecoveries(), trial.refusedWrites(), trial.verdicts());
    }
}
