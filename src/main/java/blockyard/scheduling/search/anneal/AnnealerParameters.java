package blockyard.scheduling.search.anneal;

/**
 * The tuning of the {@link Annealer}.
 *
 * @param forLifts the weights while removing lifts
 * @param forTravel the weights while shortening travel
 * @param forSlack the weights while breaking ties for the other aims
 * @param lastTemperature at the end of a run, as a share of that at its start
 * @param regionCells least number of cells in the region of a run
 * @param trialsPerBlock length of a run, for each block in its region
 * @param cutChance that an end of a swap may cut a stay in two, while there are lifts
 * @param largestTieTable bytes; with a larger table, whole plans are compared without regard to slack
 */
record AnnealerParameters(
        Weights forLifts,
        Weights forTravel,
        Weights forSlack,
        double lastTemperature,
        int regionCells,
        int trialsPerBlock,
        double cutChance,
        long largestTieTable) {
    /** What a unit of each cost weighs, in multiples of the first temperature of a run. */
    record Weights(double lift, double change, double tieBreak) {}

    static final AnnealerParameters TUNING = new AnnealerParameters(
            /* forLifts= */ new Weights(3, 0.5, 0),
            /* forTravel= */ new Weights(1_000, 0, 0.7),
            /* forSlack= */ new Weights(1_000, 4, 0.3),
            /* lastTemperature= */ 0.3,
            /* regionCells= */ 60,
            /* trialsPerBlock= */ 200,
            /* cutChance= */ 0.25,
            /* largestTieTable= */ 48L << 20);
}
