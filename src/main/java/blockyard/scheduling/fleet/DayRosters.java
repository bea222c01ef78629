package blockyard.scheduling.fleet;

import static blockyard.scheduling.fleet.RosterParameters.USUAL;

import blockyard.yard.DayRoster;
import blockyard.yard.Score;
import blockyard.yard.Site;
import blockyard.yard.Task;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Rosters the tasks of one day. Every task must have a transporter that can carry it. */
public final class DayRosters {

    private DayRosters() {}

    /** The baseline: the next move of the plan goes to the first free transporter that can carry it. */
    public static DayRoster firstFree(Site site, @Nullable LocalDate date, List<Task> tasks) {
        DayProblem problem = new DayProblem(site, date, tasks);
        return new RoundTimer(problem, USUAL).roster(RoundBuilder.firstFree(problem));
    }

    /** A full search. The same tasks always get the same roster, which is never worse than the baseline. */
    public static DayRoster draw(Site site, @Nullable LocalDate date, List<Task> tasks) {
        return draw(new DayProblem(site, date, tasks), USUAL.steps(), 1, DayRosters::noClock);
    }

    /**
     * Rosters what has not begun again, and changes as little as it can.
     *
     * @param commitments by the index of the task; a new task has none
     * @param now in minutes after the shift began; nothing starts earlier
     */
    public static DayRoster redraw(
            Site site, @Nullable LocalDate date, List<Task> tasks, Map<Integer, Commitment> commitments, long now) {
        DayProblem problem = new DayProblem(site, date, tasks, commitments, now);
        RosterAnnealer annealer = new RosterAnnealer(problem, USUAL, RoundBuilder.asBefore(problem), 1);
        return new RoundTimer(problem, USUAL)
                .roster(annealer.run(steps(problem, USUAL.quickSteps()), DayRosters::noClock));
    }

    /** The better of the baseline and the greedy rule. */
    static DayRoster withoutSearch(DayProblem problem) {
        return draw(problem, 0, 1, DayRosters::noClock);
    }

    static DayRoster quick(DayProblem problem) {
        return draw(problem, USUAL.quickSteps(), 1, DayRosters::noClock);
    }

    static DayRoster draw(DayProblem problem, int stepsPerTask, long seed, DoubleSupplier timeUsed) {
        RoundTimer timer = new RoundTimer(problem, USUAL);
        int[][] rounds = RoundBuilder.firstFree(problem);
        if (problem.open.length <= USUAL.largestGreedyDay()) {
            int[][] greedy = RoundBuilder.nearestNext(problem, USUAL.scarcityMinutes());
            rounds = Score.FleetCost.BEST_FIRST.compare(timer.cost(greedy), timer.cost(rounds)) <= 0 ? greedy : rounds;
        }
        return timer.roster(
                new RosterAnnealer(problem, USUAL, rounds, seed).run(steps(problem, stepsPerTask), timeUsed));
    }

    /** A step takes time in proportion to the tasks, so a very large day gets fewer. */
    private static long steps(DayProblem problem, int stepsPerTask) {
        long tasks = Math.max(1, problem.open.length);
        return stepsPerTask * Math.min(tasks, (long) USUAL.fullEffortTasks() * USUAL.fullEffortTasks() / tasks);
    }

    /** For a search that only its steps end. */
    private static double noClock() {
        return 0;
    }
}
