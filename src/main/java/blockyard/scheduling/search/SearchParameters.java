package blockyard.scheduling.search;

/**
 * How a {@link Search} shares out its budget.
 *
 * @param firstRound steps per block in the first round
 * @param longestRound steps per block in the longest round
 * @param growth how many times longer each round is than the one before
 * @param patience steps per block without a gain after which the search ends
 * @param warmUp steps (two seconds) for which a new JVM is so slow that a lack of gains says little
 * @param boundShare share of the budget for the lower bound
 * @param proofShare most of the remaining budget that goes into a proof after a round without a gain
 * @param provableGap lifts above the bound up to which such a proof gets more steps than the round did
 * @param tieShare share of the budget that is kept for breaking ties
 * @param annealShare share of a round for the annealer
 * @param leastReinsertShare share of a round for the reinserter; the lifts per block of the best plan are added to it,
 *     since the beam is good at avoiding lifts and poor at arranging many
 * @param mostReinsertShare the limit of that sum
 * @param leastBeamSteps steps per block that the beam gets first, since with fewer it has no time for good prices
 * @param hardLifts lifts per block of the first plan above which a short round is unlikely to remove them all
 * @param tieRound steps per block in each round of breaking ties
 * @param fewestTieBlocks a smaller schedule gets as many steps for its ties as one with this many blocks
 * @param leastTravelGain a round that shortens travel by less than this share is the last
 * @param leastTieGain the same for the other aims
 * @param quickPaper steps below which the paper's heuristic is run whatever the budget
 */
record SearchParameters(
        long firstRound,
        long longestRound,
        int growth,
        long patience,
        long warmUp,
        double boundShare,
        double proofShare,
        int provableGap,
        double tieShare,
        double annealShare,
        double leastReinsertShare,
        double mostReinsertShare,
        long leastBeamSteps,
        double hardLifts,
        long tieRound,
        int fewestTieBlocks,
        double leastTravelGain,
        double leastTieGain,
        long quickPaper) {
    static final SearchParameters TUNING = new SearchParameters(
            /* firstRound= */ 1_000,
            /* longestRound= */ 100_000,
            /* growth= */ 4,
            /* patience= */ 1_000_000,
            /* warmUp= */ 40_000_000,
            /* boundShare= */ 0.04,
            /* proofShare= */ 0.4,
            /* provableGap= */ 4,
            /* tieShare= */ 0.08,
            /* annealShare= */ 0.25,
            /* leastReinsertShare= */ 0.04,
            /* mostReinsertShare= */ 0.9,
            /* leastBeamSteps= */ 2_000,
            /* hardLifts= */ 0.2,
            /* tieRound= */ 4_000,
            /* fewestTieBlocks= */ 300,
            /* leastTravelGain= */ 0.004,
            /* leastTieGain= */ 0.001,
            /* quickPaper= */ 100_000_000);
}
