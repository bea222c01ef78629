package blockyard.scheduling.rolling;

import blockyard.scheduling.PlanRequest;
import blockyard.yard.Window;
import blockyard.yard.Window.Outcome;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Hands one window to CP-SAT, yard by yard, and keeps the warm start unless the solver beats it. */
final class WindowSolver {
    /** The window's figures are the sums over the yards, and its outcome is the worst of theirs. */
    record Answer(List<Assignment> yards, Window window) {}

    private record Solved(Assignment yard, long bound, Outcome outcome) {}

    private static final long STOP_CHECK_MILLIS = 50;

    /** The solver needs about this long just to read a model. */
    private static final double LEAST_USEFUL_SECONDS = 0.01;

    private WindowSolver() {}

    /** The yards that the solver might improve share the time evenly. */
    static Answer solve(List<Assignment> yards, double seconds, PlanRequest request) {
        long open =
                yards.stream().filter(yard -> yard.cost() > unavoidable(yard)).count();
        List<Solved> solved = yards.stream()
                .map(yard -> solveYard(yard, seconds / Math.max(1, open), request))
                .toList();
        Window window = new Window(
                yards.get(0).first(),
                yards.get(0).last(),
                solved.stream().mapToLong(each -> each.yard().cost()).sum(),
                solved.stream().mapToLong(Solved::bound).sum(),
                Collections.max(solved.stream().map(Solved::outcome).toList()));
        return new Answer(solved.stream().map(Solved::yard).toList(), window);
    }

    /** No choice of places can lower what the blocks that are fixed cost each other. */
    private static int unavoidable(Assignment start) {
        return start.fixedPart().cost();
    }

    private static Solved solveYard(Assignment start, double seconds, PlanRequest request) {
        int unavoidable = unavoidable(start);
        if (start.cost() == unavoidable) {
            return new Solved(start, unavoidable, Outcome.OPTIMAL);
        }
        if (seconds < LEAST_USEFUL_SECONDS || WindowModel.charges(start) > WindowModel.MOST_VARIABLES) {
            return new Solved(start, unavoidable, Outcome.FALLBACK);
        }
        WindowModel model = new WindowModel(start);
        CpSolver solver = new CpSolver();
        configure(solver.getParameters(), seconds, request);
        CpSolverStatus status = solveUntilStopped(solver, model.model(), request);
        if (status == CpSolverStatus.UNKNOWN) {
            return new Solved(start, unavoidable, Outcome.FALLBACK);
        }
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            throw new IllegalStateException("A window with a warm start cannot be " + status);
        }
        Assignment found = model.solution(solver);
        Assignment best = found.cost() < start.cost() ? found : start;
        long bound = Math.max(unavoidable, Math.round(solver.bestObjectiveBound()));
        return new Solved(best, bound, best.cost() == bound ? Outcome.OPTIMAL : Outcome.FEASIBLE);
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
