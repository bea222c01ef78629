package blockyard.scheduling.fleet;

/**
 * The tuning constants of rostering.
 *
 * @param steps annealing steps for each task of a new plan, if the time allows
 * @param quickSteps the same where somebody waits for the answer
 * @param fullEffortTasks a day with more tasks gets fewer steps, since each takes longer
 * @param overtimeWeight the empty metres that weigh as much as a minute of overtime during the search
 * @param changeMinutes the overtime that must be saved to take a task from its transporter or out of its turn
 * @param evenness a transporter's overtime also counts squared, over this many shifts, so that it is shared out
 * @param hottest the first temperature, as a share of the mean empty drive between two tasks
 * @param coldest the last
 * @param longestSegment tasks that move together, unless the rest of a round does
 * @param scarcityMinutes how much longer a drive the first rounds accept for a task that no other transporter can take
 * @param largestGreedyDay tasks; the greedy rule takes quadratic time, so a larger day starts from the plan's order
 * @param timeShare the most that rostering takes of a planner's time
 * @param microsPerBlock the time that is set aside for it, within that share
 * @param levellingDays how far a lift may move from its day
 */
record RosterParameters(
        int steps,
        int quickSteps,
        int fullEffortTasks,
        double overtimeWeight,
        int changeMinutes,
        double evenness,
        double hottest,
        double coldest,
        int longestSegment,
        int scarcityMinutes,
        int largestGreedyDay,
        double timeShare,
        int microsPerBlock,
        int levellingDays) {
    static final RosterParameters USUAL =
            new RosterParameters(2_000, 200, 300, 300, 15, 8, 0.2, 0.02, 3, 15, 2_000, 0.2, 1_000, 14);
}
