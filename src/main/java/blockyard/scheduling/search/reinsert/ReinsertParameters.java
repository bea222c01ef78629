package blockyard.scheduling.search.reinsert;

import java.util.List;

/**
 * The tuning of the {@link Reinserter}.
 *
 * @param efforts the kinds of run, each used until it stops gaining; only a long run recovers from a high temperature
 * @param lastTemperature at the end of a run, as a share of that at its start
 * @param windowStays length of a run's window, in long stays
 * @param retriesPerStay runs without a gain before the next effort, for each long stay outside the window
 * @param mostLanes that the blocks of one trial are taken from
 * @param mostBlocks in one trial
 * @param takeChance that a block which could be in a trial is
 * @param clearChance that the standing blocks of a trial make way for the others before they have to
 */
record ReinsertParameters(
        List<Effort> efforts,
        double lastTemperature,
        int windowStays,
        int retriesPerStay,
        int mostLanes,
        int mostBlocks,
        double takeChance,
        double clearChance) {

    /** The length of a run, in steps for each block of its window, and its first temperature, in lifts. */
    record Effort(long stepsPerBlock, double temperature) {}

    static final ReinsertParameters TUNING = new ReinsertParameters(
            /* efforts= */ List.of(
                    new Effort(2_000, 0.3), new Effort(10_000, 0.5), new Effort(60_000, 1), new Effort(500_000, 1.1)),
            /* lastTemperature= */ 0.28,
            /* windowStays= */ 3,
            /* retriesPerStay= */ 3,
            /* mostLanes= */ 3,
            /* mostBlocks= */ 13,
            /* takeChance= */ 0.8,
            /* clearChance= */ 0.7);
}
