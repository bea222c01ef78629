package blockyard.scheduling;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Limits;
import blockyard.yard.Misfit;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import java.util.Set;

/** What every planner starts from: a scenario in which nothing begins or ends on a day off. */
public final class PlanningScenario {
    private PlanningScenario() {}

    /**
     * Arrivals and departures move to their working days, and closures widen to whole runs of days off, since a cell must
     * be emptied before those begin. Moves that are legal here are legal in the given scenario, with the same score.
     *
     * @throws Refusal if a block fits no yard, or would have to move before the first working day
     */
    public static Scenario of(Scenario scenario) {
        Misfit.requireNone(scenario);
        if (scenario.daysOff().isEmpty()) {
            return scenario;
        }
        Scenario worked = scenario.asWorked()
                .withClosures(scenario.closures().stream()
                        .map(closure -> widened(closure, scenario))
                        .toList());
        if (worked.dayOff(1)) {
            requireSettled(worked);
        }
        return worked;
    }

    private static Closure widened(Closure closure, Scenario scenario) {
        int first = closure.first();
        while (first > 1 && scenario.dayOff(first)) {
            first--;
        }
        return new Closure(
                closure.cell(), first, Math.min(Limits.PERIODS, scenario.workingDay(closure.last() + 1) - 1));
    }

    private static void requireSettled(Scenario scenario) {
        Set<Cell> closed = scenario.closedIn(1);
        for (Block block : scenario.blocks()) {
            Place start = block.start();
            boolean mayStay = start == null
                    || ((block.pin() == null || block.pin().equals(start.cell()))
                            && start.cells().stream().noneMatch(closed::contains));
            Refusal.unless(mayStay, "fitting.dayOff", block.id(), scenario.day(1));
        }
    }
}
