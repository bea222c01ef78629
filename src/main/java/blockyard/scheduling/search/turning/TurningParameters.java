package blockyard.scheduling.search.turning;

/**
 * The tuning of a {@link TurningSearch}.
 *
 * @param straightShare share of the budget for the plan of straight runs that it starts from
 * @param trialShare share after which annealing must have paid, or the search of straight runs goes on instead
 * @param paidAt the share of the straight plan's lifts that may be left by then
 * @param resumedShare share of what is then left for the search of straight runs
 * @param replanShare share for the search of straight runs in a replan, which is not resumed
 * @param siteShare the same where there is no annealing with turns, and the plan is only routed anew
 * @param tieShare share of the annealing that is kept for breaking ties
 * @param routingShare the most of the annealing's time that goes to routing layouts on the way
 * @param firstRound steps per block in the first round; each later one is twice as long, up to the longest
 * @param longestRound steps per block in the longest round
 * @param fewestBlocks a smaller schedule gets as many steps as one with this many blocks
 * @param patience steps per block without a lift saved, after which the search turns to ties
 * @param leastTieGain a round that lowers the tie cost by less than this share is the last
 * @param forLifts the weights while removing lifts
 * @param forTies the weights while breaking ties
 * @param lastTemperature at the end of a run, as a share of that at its start
 * @param regionCells cells round a lift that a run works on; they swap with any others
 * @param trialsPerBlock length of a run, for each block in its region
 * @param cutChance that an end of a swap may cut a stay in two
 * @param largestTable bytes; with more, the layouts are not annealed
 */
record TurningParameters(
        double straightShare,
        double trialShare,
        double paidAt,
        double resumedShare,
        double replanShare,
        double siteShare,
        double tieShare,
        double routingShare,
        long firstRound,
        long longestRound,
        int fewestBlocks,
        long patience,
        double leastTieGain,
        Weights forLifts,
        Weights forTies,
        double lastTemperature,
        int regionCells,
        int trialsPerBlock,
        double cutChance,
        long largestTable) {

    /** What a lift, a cell of travel and a changed cell weigh, in multiples of the first temperature of a run. */
    record Weights(double lift, double travel, double change) {}

    static final TurningParameters TUNING = new TurningParameters(
            /* straightShare= */ 0.2,
            /* trialShare= */ 0.25,
            /* paidAt= */ 0.85,
            /* resumedShare= */ 0.85,
            /* replanShare= */ 0.5,
            /* siteShare= */ 0.85,
            /* tieShare= */ 0.1,
            /* routingShare= */ 0.1,
            /* firstRound= */ 1_000,
            /* longestRound= */ 10_000,
            /* fewestBlocks= */ 50,
            /* patience= */ 200_000,
            /* leastTieGain= */ 0.002,
            /* forLifts= */ new Weights(2.5, 0.03, 0.5),
            /* forTies= */ new Weights(1_000, 0.7, 4),
            /* lastTemperature= */ 0.35,
            /* regionCells= */ 40,
            /* trialsPerBlock= */ 120,
            /* cutChance= */ 0.15,
            /* largestTable= */ 64L << 20);
}
