package blockyard.scheduling.search.forecast;

/** The tuning constants of the policy. Costs are in lifts, and times in mean stays. */
final class PolicyParameters {
    static final Weights WEIGHTS = new Weights(
            0.55f, 0.6f, 0.52f, 0.2f, -0.6f, 1.55f, 0.8f, 1.0f, 2.35f, 1.05f, 1.5f, 0.28f, 0.35f, -0.55f, -0.35f, 1.1f);
    static final Choosing CHOOSING = new Choosing(1.7f, 0.7f, 0.1f, 0.6f, 1, 1);
    static final Forecasting FORECASTING = new Forecasting(60, 500_000, 0.97, 0.75, 0.2);

    private PolicyParameters() {}

    /**
     * The policy is much quicker than a replan. These measured shares turn its lifts into those of daily replanning.
     *
     * @param work the most places that one run rates
     * @param oneEndShare the lifts that slips add in daily replanning, for each that they add to the policy's
     * @param twoEndShare the same in lanes with two ends
     * @param error the standard deviation of those shares between yards, as a part of them
     */
    record Forecasting(int runs, long work, double oneEndShare, double twoEndShare, double error) {}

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
     * @param priceShare the share of a yard's prices that a block pays
     * @param greatestCredit the most by which a place can cost less than its roads and prices
     */
    record Choosing(
            float parking,
            float earlyLift,
            float quietDay,
            float earlyLiftRisk,

            float priceShare,
            float greatestCredit) {}
}
