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
 * @param tieShare share of the budget that is kept for breaking ties
 * @param annealShare share of a round for the annealer
 * @param leastReinsertShare share of a round for the reinserter; the lifts per block of the best plan are added to it,
 *     since the beam is good at avoiding lifts and poor at arranging many
 * @param mostReinsertShare the limit of that sum
 * @param fewestTieBlocks a smaller schedule gets as many steps for its ties as one with this many blocks
 * @param leastTieGain a round that lowers the tie cost by less than this share is the last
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
        double tieShare,
        double annealShare,
        double leastReinsertShare,
        double mostReinsertShare,
        int fewestTieBlocks,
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
            /* tieShare= */ 0.08,
            /* annealShare= */ 0.25,
            /* leastReinsertShare= */ 0.08,
            /* mostReinsertShare= */ 0.9,
            /* fewestTieBlocks= */ 300,
            /* leastTieGain= */ 0.002,
            /* quickPaper= */ 100_000_000);
}
