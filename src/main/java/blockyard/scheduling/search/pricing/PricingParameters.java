package blockyard.scheduling.search.pricing;

/**
 * The tuning of {@link RollingPrices} and its {@link LagrangianPricing}.
 *
 * @param windowStays length of the window, in long stays
 * @param windowStaysWithSlips the same where dates move
 * @param shortestWindow least length of the window, in stages
 * @param fewestTicks ticks are not made longer once the window has only this many
 * @param mostTicks most ticks in the window
 * @param deepestLane cells; in deeper lanes prices do not converge, and none are made
 * @param fewestIterations per tick; without time for these, no prices are made
 * @param enoughIterations per tick; without time for these, longer ticks do better
 * @param mostIterations per tick
 * @param furtherIterations each time that prices are made again within a tick
 * @param coldStart how many times more iterations the first tick gets, since its prices start from nothing
 * @param stepSize largest change of a log weight, times the lane depth, since an interval competes with all in its lane
 * @param shrink factor on the step size while prices oscillate
 * @param grow factor on the step size while they do not
 * @param momentum share of the last change that is kept in the next
 * @param highestPrice lifts; where the yard overflows, no price would be high enough
 */
record PricingParameters(
        double windowStays,
        double windowStaysWithSlips,
        int shortestWindow,
        int fewestTicks,
        int mostTicks,
        int deepestLane,
        int fewestIterations,
        int enoughIterations,
        int mostIterations,
        int furtherIterations,
        int coldStart,
        double stepSize,
        double shrink,
        double grow,
        double momentum,
        double highestPrice) {
    static final PricingParameters TUNING = new PricingParameters(
            /* windowStays= */ 2,
            /* windowStaysWithSlips= */ 1,
            /* shortestWindow= */ 10,
            /* fewestTicks= */ 20,
            /* mostTicks= */ 80,
            /* deepestLane= */ 32,
            /* fewestIterations= */ 2,
            /* enoughIterations= */ 12,
            /* mostIterations= */ 25,
            /* furtherIterations= */ 5,
            /* coldStart= */ 6,
            /* stepSize= */ 1.3,
            /* shrink= */ 0.7,
            /* grow= */ 1.02,
            /* momentum= */ 0.5,
            /* highestPrice= */ 5);
}
