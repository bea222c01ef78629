package blockyard.scheduling.rolling;

import blockyard.scheduling.PlanRequest;
import blockyard.yard.Window;
import blockyard.yard.Window.Outcome;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Hands one window to CP-SAT, and keeps the warm start unless the solver beats it. */
final class WindowSolver {
    record Answer(Timetable timetable, Window window) {
        Answer(Timetable timetable, long bound, Outcome outcome) {
            this(timetable, new Window(timetable.first(), timetable.last(), timetable.cost(), bound, outcome));
        }
    }

    private static final long STOP_CHECK_MILLIS = 50;

    /** The solver needs about this long just to read a model. */
    private static final double LEAST_USEFUL_SECONDS = 0.01;

    private WindowSolver() {}

    static Answer solve(Timetable start, double seconds, PlanRequest request) {
        // No choice of cells can lower what the blocks that are fixed cost each other.
        int unavoidable = start.fixedPart().cost();
        if (start.cost() == unavoidable) {
            return new Answer(start, unavoidable, Outcome.OPTIMAL);
        }
        if (seconds < LEAST_USEFUL_SECONDS) {
            return new Answer(start, unavoidable, Outcome.FALLBACK);
        }
        WindowModel model = new WindowModel(start);
        CpSolver solver = new CpSolver();
        configure(solver.getParameters(), seconds, request);
        CpSolverStatus status = solveUntilStopped(solver, model.model(), request);
        if (status == CpSolverStatus.UNKNOWN) {
            return new Answer(start, unavoidable, Outcome.FALLBACK);
        }
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            throw new IllegalStateException("A window with a warm start cannot be " + status);
        }
        Timetable found = model.solution(solver);
        Timetable best = found.cost() < start.cost() ? found : start;
        long bound = Math.max(unavoidable, Math.round(solver.bestObjectiveBound()));
        return new Answer(best, bound, best.cost() == bound ? Outcome.OPTIMAL : Outcome.FEASIBLE);
    }

    private static void configure(SatParameters.Builder parameters, double seconds, PlanRequest request) {
        parameters.setRandomSeed(Long.hashCode(request.seed()) & Integer.MAX_VALUE);
        // Ctrl-C belongs to the JVM, which must close the database.
        parameters.setCatchSigintSignal(false);
        // The full linear relaxation proves in a fraction of a second what the default search leaves open.
        parameters.setLinearizationLevel(2).addSubsolvers("max_lp");
        if (request.budget().steps().isPresent()) {
            parameters.setMaxDeterministicTime(seconds).setNumWorkers(1);
        } else {
            parameters
                    .setMaxTimeInSeconds(seconds)
                    .setNumWorkers(request.budget().threads());
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The watch has no result, and ends with its executor.
    private static CpSolverStatus solveUntilStopped(CpSolver solver, CpModel model, PlanRequest request) {
        ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
        try {
            watch.scheduleWithFixedDelay(
                    () -> {
                        if (request.progress().stopRequested()) {
                            solver.stopSearch();
                        }
                    },
                    STOP_CHECK_MILLIS,
                    STOP_CHECK_MILLIS,
                    TimeUnit.MILLISECONDS);
            return solver.solve(model);
        } finally {
            watch.shutdown();
        }
    }
}
