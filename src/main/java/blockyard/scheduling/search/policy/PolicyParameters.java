package blockyard.scheduling.search.policy;

/** The tuning constants of the policy. Costs are in lifts, and times in mean stays. */
final class PolicyParameters {
    static final Weights WEIGHTS = new Weights(
            0.55f, 0.6f, 0.52f, 0.2f, -0.6f, 1.55f, 0.8f, 1.0f, 2.35f, 1.05f, 1.5f, 0.28f, 0.35f, -0.55f, -0.35f, 1.1f);
    static final Choosing CHOOSING = new Choosing(1.7f, 0.7f, 0.1f, 0.6f, 8, 1, 1);
    static final Window WINDOW = new Window(0.2, 3, 6, 3, 2, 1.2f, 1, 48);
    static final Calm CALM = new Calm(0.15f, 0.03f);

    static final Simulating SIMULATING = new Simulating(3, 24, 3, 60_000, 0.45, 0.05);
    static final Forecasting FORECASTING = new Forecasting(60, 500_000, 0.78, 1.2, 0.2);

    private PolicyParameters() {}

    /**
     * @param fewestRuns the runs with sampled news that choose between the policy and the search on fixed dates
     * @param mostRuns the same where a run is little work
     * @param choosingStays their length
     * @param choosingWork the most places that one of them rates
     * @param greatestNominalShare the policy is chosen if at most this share of its lifts is made on fixed dates too
     * @param roadLoss the share of the cost of roads that the search on fixed dates would save
     */
    record Simulating(
            int fewestRuns,
            int mostRuns,
            float choosingStays,
            long choosingWork,
            double greatestNominalShare,
            double roadLoss) {}

    /**
     * The simulation runs the policy alone, which is quick. These measured shares turn its lifts into those of daily replanning.
     *
     * @param work the most places that one run rates
     * @param lookaheadShare the lifts with the lookahead, for each without it
     * @param searchShare the lifts of the search on fixed dates, for each that slips add to the policy's
     * @param error the standard deviation of those shares between yards, as a part of them
     */
    record Forecasting(int runs, long work, double lookaheadShare, double searchShare, double error) {}

    /**
     * The terms of {@link PlaceCost}.
     *
     * @param room w, for a yard whose inflow would fill it
     * @param roomPower a
     * @param bend τ
     * @param inflowPower the power of the inflow that w follows
     * @param longStayDeep for a stay, times the share of its lane that is free in front of it
     * @param clustering how far the risk falls if several blocks behind leave at about one time, as one lift frees them all
     * @param deepRisk the share of the risk that is taken off at the back of a lane
     * @param longStayRisk the share that is taken off for a very long stay, which is hard to place anywhere
     * @param overstay for having to place a block again whose remaining stay is very long
     * @param halfOverstay the remaining stay that costs half of that
     * @param escape the time added to the stay of a block that can leave by the other end
     * @param farEnd for the room at the other end, if the block outstays all in its lane
     * @param split the share of the other half of an empty lane that a block in its middle takes
     * @param emptyLane for an empty lane with two ends
     * @param imbalance for filling the end that has less room
     * @param independence how far the blocks in front of another are taken to be late independently
     */
    record Weights(
            float room,
            float roomPower,
            float bend,
            float inflowPower,
            float longStayDeep,
            float clustering,
            float deepRisk,
            float longStayRisk,
            float overstay,
            float halfOverstay,
            float escape,
            float farEnd,
            float split,
            float emptyLane,
            float imbalance,
            float independence) {}

    /**
     * @param parking for a block that is set down on the road, besides that lift
     * @param earlyLift what lifting a block before it is in the way must gain
     * @param quietDay how much less it must gain on a day with fewer moves than usual
     * @param earlyLiftRisk the least chance of being in the way at which that is considered
     * @param nightOutside for each night that a block waits
     * @param priceShare the share of a yard's prices that a block pays
     * @param greatestCredit the most by which a place can cost less than its roads and prices
     */
    record Choosing(
            float parking,
            float earlyLift,
            float quietDay,
            float earlyLiftRisk,
            float nightOutside,
            float priceShare,
            float greatestCredit) {}

    /**
     * @param length how far the lookahead sees beyond today
     * @param fewestDays the least of that in days
     * @param mostDays the most
     * @param choices how many the first worker tries at each question
     * @param moreChoices how many more each further worker tries
     * @param margin how much dearer than the cheapest they may be
     * @param unseenRisk the weight of the risk of a block that leaves within the window
     * @param widest the widest beam
     */
    record Window(
            double length,
            int fewestDays,
            int mostDays,
            int choices,
            int moreChoices,
            float margin,
            float unseenRisk,
            int widest) {}

    /**
     * What a change of place must gain.
     *
     * @param told in a replan, on the days of which the crew has been told
     * @param later in a replan, on the days after those
     */
    record Calm(float told, float later) {}
}
