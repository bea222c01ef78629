package blockyard.scheduling.search.beam;

import java.util.List;

/**
 * The tuning of the {@link BeamSearch}. Costs are in lifts.
 *
 * @param pricingShare share of the budget that goes into prices
 * @param mostRepricings how often prices are made again while the arrivals of one stage are stored
 * @param crowdingHorizons in long stays; see {@link CrowdingPenalty}
 * @param crowdingCost for each horizon, per log rank among the states that will then be equal
 * @param migrationStays long stays between one {@link Migration} and the next
 * @param mostMigrations in a whole run, since each takes time in proportion to the schedule
 * @param migrants that a beam offers at most; a narrow beam offers one for so many of its states
 * @param pricedStates how many of the best states the prices are made for
 * @param lowestTemperature of the prices, in lifts; each run draws its own, so that workers explore different plans
 * @param highestTemperature the other end of that range
 * @param waitingChoice how many blocks more than fit are considered when choosing who waits
 * @param spread successors that cost this much more than the best are dropped
 * @param timingDecay weight of the earlier stages' timings after each stage, in setting the width
 * @param looseFitCost per log stage between a block's departure and the next behind it; prefers tight fits
 * @param unforcedLiftLimit most that an unforced lift may cost; below 1, so no block moves to and fro
 * @param needlessWaitCost of leaving a block outside a yard that is not full, as a pin or closure may force
 * @param highestChangeCost of another lane than the previous plan's; each run draws from a third of this up
 * @param changeShareBeforeLift share of that cost in the stages that lead up to a new lift
 * @param savedBySlip how far it counts that a slip may put a block in order again
 * @param busyDayCost of an unforced lift on a day that is not quiet, where dates move
 */
record BeamParameters(
        double pricingShare,
        int mostRepricings,
        List<Double> crowdingHorizons,
        double crowdingCost,
        double migrationStays,
        int mostMigrations,
        int migrants,
        int pricedStates,
        double lowestTemperature,
        double highestTemperature,
        int waitingChoice,
        float spread,
        double timingDecay,
        double looseFitCost,
        float unforcedLiftLimit,
        float needlessWaitCost,

        double highestChangeCost,
        float changeShareBeforeLift,
        float savedBySlip,
        float busyDayCost) {
    static final BeamParameters TUNING = new BeamParameters(
            /* pricingShare= */ 0.6,
            /* mostRepricings= */ 10,
            /* crowdingHorizons= */ List.of(0.14, 0.28, 0.42),
            /* crowdingCost= */ 0.12,
            /* migrationStays= */ 1.4,
            /* mostMigrations= */ 24,
            /* migrants= */ 32,
            /* pricedStates= */ 300,
            /* lowestTemperature= */ 0.06,
            /* highestTemperature= */ 0.1,
            /* waitingChoice= */ 16,
            /* spread= */ 4,
            /* timingDecay= */ 0.85,
            /* looseFitCost= */ 0.005,
            /* unforcedLiftLimit= */ 0.5f,
            /* needlessWaitCost= */ 20,

            /* highestChangeCost= */ 1.5,
            /* changeShareBeforeLift= */ 0.03f,
            /* savedBySlip= */ 0.6f,
            /* busyDayCost= */ 0.05f);
}
