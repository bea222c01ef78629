package blockyard.scheduling.search.site;

/**
 * The tuning constants of the search on a site. Minutes are those at the usual pace, and are multiplied by
 * {@link SiteProblem#scale}.
 */
final class SiteParameters {
    static final Penalties PENALTIES = new Penalties(300, 0.05, 6);
    static final Pricing PRICING = new Pricing(120, 0.3, 0.01, 0.6);
    static final Chain CHAIN = new Chain(2, 2, 0.3, 0.25, 0.7, 40);
    static final Ejection EJECTION = new Ejection(1, 0.05, 0.5, 0.6, 1, 10);
    static final Cooling COOLING = new Cooling(5, 0.5, 0.15, 0.3, 20);
    static final Rounds ROUNDS = new Rounds(400_000, 500, 30, 30_000, 3, 8, 32);

    static final Slips SLIPS = new Slips(0.75, 1, 5, 0.5);

    private SiteParameters() {}

    /**
     * @param pairShare the lifts for each block that another is in the way of; below 1, as one lift may free several
     * @param discount in a replan; see {@link SpellRisks}
     * @param hottest the first temperature, in minutes
     * @param freeShare the share of moves that only look for a better free place
     */
    record Slips(double pairShare, double discount, double hottest, double freeShare) {}

    /**
     * @param nightOutside minutes for each night that a block waits
     * @param untimedCell minutes for a cell of travel on a site without distances
     * @param change minutes for a place that differs from the earlier plan's
     */
    record Penalties(double nightOutside, double untimedCell, double change) {}

    /**
     * @param rounds subgradient steps
     * @param firstStep minutes that a cell's price rises in the first round if twice the yard is wanted
     * @param lastStep the same in the last round
     * @param annealedShare the share of the prices that the annealer counts at first; it falls to 0
     */
    record Pricing(int rounds, double firstStep, double lastStep, double annealedShare) {}

    /**
     * @param longest how many ejected blocks may eject others in one move
     * @param splitTries days tried for a block's lift
     * @param partShare the share of moves that force only a part of a stay
     * @param otherExitShare the share that draw the exit apart from the entry
     * @param yardPriceShare the share of the prices that is added when a yard is chosen
     * @param yardNoise the most minutes that chance adds to a yard then
     */
    record Chain(
            int longest,
            int splitTries,
            double partShare,
            double otherExitShare,
            double yardPriceShare,
            double yardNoise) {}

    /**
     * The weight of a block that would be ejected: a guess at the minutes that it would lose.
     *
     * @param base minutes for any block
     * @param cellNight minutes for each of its cells and nights
     * @param lossShare the share of what its next best yard would add
     * @param noise the width of the random factor round 1
     * @param allowance the weight allowed for each minute that a move may still cost
     * @param floor the weight that is always allowed
     */
    record Ejection(double base, double cellNight, double lossShare, double noise, double allowance, double floor) {}

    /**
     * @param hottest the first temperature, in minutes
     * @param hottestReplanning the same when few changes are wanted
     * @param coldest the last temperature
     * @param troubledShare the greatest share of moves that begin with a block that waits or is lifted
     * @param troubledFactor how many times likelier than others such a block is drawn, at most
     */
    record Cooling(
            double hottest, double hottestReplanning, double coldest, double troubledShare, double troubledFactor) {}

    /**
     * @param longestRun steps for each block, after which the search stops early
     * @param longest steps of a round for each block
     * @param fewest rounds in a short run
     * @param betweenOffers steps for each block between two plans that go to the referee
     * @param shortestWindow the least length of a worker's window, in mean stays
     * @param perWholeRound one round in so many has a single window, so that the longest stays move too
     * @param attemptsPerCheck moves between two looks at the budget
     */
    record Rounds(
            long longestRun,
            long longest,
            int fewest,
            long betweenOffers,
            double shortestWindow,
            int perWholeRound,
            int attemptsPerCheck) {}
}
