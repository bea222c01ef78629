package blockyard.scheduling.search.window;

/** The tuning constants of the {@link WindowAnnealer}. Costs are in lifts. */
final class WindowParameters {

    static final Costs COSTS = new Costs(
            /* discount= */ 2,
            /* surprise= */ 1.15f,
            /* independence= */ 0.3f,
            /* leastForcedLift= */ 0.7f,
            /* earlyLift= */ 1.25f,
            /* quietDay= */ 0.1f,
            /* lateVacancy= */ 0.3f,
            /* looseFit= */ 0.015f,
            /* unplacedArrival= */ 2,
            /* unplacedLift= */ 1,
            /* unplacedToday= */ 9);
    static final Proposals PROPOSALS = new Proposals(
            /* earlyLifts= */ 0.08,
            /* ranks= */ 0.03,
            /* moves= */ 0.25,
            /* swaps= */ 0.3,
            /* earlierLane= */ 0.05,
            /* outOfOrder= */ 0.05,
            /* targetTries= */ 4);
    static final Cooling COOLING = new Cooling(/* hottest= */ 0.1, /* coldest= */ 0.01, /* longestRun= */ 50_000);

    private WindowParameters() {}

    /**
     * @param discount a cost that lies one mean stay ahead is divided by e to this power, as the plan is likely to change
     *     before then
     * @param surprise for a lift that only a slip causes, with placing the block again
     * @param independence how far the blocks behind another are taken to move independently
     * @param leastForcedLift for a later lift that the dates force as they stand, however likely slips are to save it
     * @param earlyLift for a lift before the block is in the way; above 1, since what it gains is not certain
     * @param quietDay how much less that costs on a day with fewer moves than usual
     * @param lateVacancy times the chance that the block which is to free a place is still there
     * @param looseFit per log of the days between a block's departure and the next behind it
     * @param unplacedArrival for a later arrival that has no place yet
     * @param unplacedLift for a block that is lifted later and has no place yet
     * @param unplacedToday for either of those today
     */
    record Costs(
            float discount,
            float surprise,
            float independence,
            float leastForcedLift,
            float earlyLift,
            float quietDay,
            float lateVacancy,
            float looseFit,
            float unplacedArrival,
            float unplacedLift,
            float unplacedToday) {}

    /**
     * The first four are shares of all proposals. The rest exchange runs of spells.
     *
     * @param earlyLifts those that add, move or drop an early lift
     * @param ranks those that change the order in which lanes are dug out
     * @param moves those that give one spell another lane
     * @param swaps those that exchange two spells
     * @param earlierLane the chance that the other lane is the one of the earlier plan
     * @param outOfOrder the chance that a proposal is tried although it puts one more block in the way
     * @param targetTries how many lanes are drawn for a block that is lifted early, until one suits it
     */
    record Proposals(
            double earlyLifts,
            double ranks,
            double moves,
            double swaps,
            double earlierLane,
            double outOfOrder,
            int targetTries) {}

    /**
     * @param hottest the first temperature
     *
     * @param coldest the last temperature
     * @param longestRun steps for each spell that needs a place, after which the search ends early
     */
    record Cooling(double hottest, double coldest, long longestRun) {}
}
