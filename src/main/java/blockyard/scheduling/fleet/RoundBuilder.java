package blockyard.scheduling.fleet;

import static blockyard.scheduling.fleet.DayProblem.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Builds rounds by appending one task after another. Each rule gives, for each transporter, its tasks in order. */
final class RoundBuilder {
    private final DayProblem problem;
    private final List<List<Integer>> rounds = new ArrayList<>();
    private final List<List<Integer>> followers;
    private final int[] unmetWaits;
    private final long[] starts;
    private final long[] free;
    private final int[] at;

    private RoundBuilder(DayProblem problem) {
        this.problem = problem;
        followers = problem.followers();
        unmetWaits = new int[problem.tasks.size()];
        IntStream.of(problem.open).forEach(task -> unmetWaits[task] = problem.waitsFor[task].length);
        starts = new long[problem.tasks.size()];
        free = problem.freeFrom.clone();
        at = problem.location.clone();
        IntStream.range(0, problem.transporters).forEach(transporter -> rounds.add(new ArrayList<>()));
    }

    /** The baseline: the next move of the plan goes to the first free transporter that can carry it. */
    static int[][] firstFree(DayProblem problem) {
        RoundBuilder builder = new RoundBuilder(problem);
        for (int task : problem.open) {
            builder.append(task, builder.least(task, transporter -> builder.free[transporter]));
        }
        return builder.rounds();
    }

    /** The first free transporter takes the task that it can start soonest, and prefers those that few others can take. */
    static int[][] nearestNext(DayProblem problem, int scarcityMinutes) {
        RoundBuilder builder = new RoundBuilder(problem);
        long[] bonus = new long[problem.tasks.size()];
        for (int task : problem.open) {
            bonus[task] = scarcityMinutes
                    / IntStream.range(0, problem.transporters)
                            .filter(each -> problem.eligible[task][each])
                            .count();
        }
        List<Integer> ready = new ArrayList<>(builder.unhindered());
        while (!ready.isEmpty()) {
            int transporter = builder.firstFreeFor(ready);
            int best = NONE;
            long soonest = Long.MAX_VALUE;
            for (int index = 0; index < ready.size(); index++) {
                int task = ready.get(index);
                long start =
                        problem.eligible[task][transporter] ? builder.start(task, transporter) - bonus[task] : soonest;
                if (start < soonest) {
                    soonest = start;
                    best = index;
                }
            }
            ready.addAll(builder.append(ready.remove(best), transporter));
        }
        return builder.rounds();
    }

    /** Each task keeps its transporter and its turn. One that cannot goes to whoever can start it first. */
    static int[][] asBefore(DayProblem problem) {
        long[] turn = problem.formerStart.clone();
        for (int index = problem.open.length - 1; index >= 0; index--) {
            int task = problem.open[index];
            for (int earlier : problem.waitsFor[task]) {
                // A new task comes last, unless another waits for it.
                if (problem.formerStart[earlier] == Long.MAX_VALUE) {
                    turn[earlier] = Math.min(turn[earlier], turn[task]);
                }
            }
        }
        RoundBuilder builder = new RoundBuilder(problem);
        Queue<Integer> ready = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(task -> turn[task]).thenComparing(Comparator.naturalOrder()));
        ready.addAll(builder.unhindered());
        while (!ready.isEmpty()) {
            int task = ready.remove();
            int former = problem.formerTransporter[task];
            ready.addAll(builder.append(
                    task,
                    former != NONE ? former : builder.least(task, transporter -> builder.start(task, transporter))));
        }
        return builder.rounds();
    }

    private List<Integer> unhindered() {
        return IntStream.of(problem.open)
                .filter(task -> unmetWaits[task] == 0)
                .boxed()
                .toList();
    }

    private int firstFreeFor(List<Integer> ready) {
        int first = NONE;
        for (int transporter = 0; transporter < problem.transporters; transporter++) {
            if ((first == NONE || free[transporter] < free[first]) && canTakeAny(transporter, ready)) {
                first = transporter;
            }
        }
        return first;
    }

    private boolean canTakeAny(int transporter, List<Integer> tasks) {
        return tasks.stream().anyMatch(task -> problem.eligible[task][transporter]);
    }

    /** The eligible transporter with the least value. */
    private int least(int task, IntToLongFunction value) {
        int best = NONE;
        for (int transporter = 0; transporter < problem.transporters; transporter++) {
            if (problem.eligible[task][transporter]
                    && (best == NONE || value.applyAsLong(transporter) < value.applyAsLong(best))) {
                best = transporter;
            }
        }
        return best;
    }

    private long start(int task, int transporter) {
        return problem.earliestStart(task, transporter, free[transporter], at[transporter], starts);
    }

    /** Returns the tasks that had only this one left to wait for. */
    private List<Integer> append(int task, int transporter) {
        starts[task] = start(task, transporter);
        free[transporter] = starts[task] + problem.minutes[task];
        at[transporter] = problem.ends[task];
        rounds.get(transporter).add(task);
        List<Integer> released = new ArrayList<>();
        for (int follower : followers.get(task)) {
            if (--unmetWaits[follower] == 0) {
                released.add(follower);
            }
        }
        return released;
    }

    private int[][] rounds() {
        return rounds.stream()
                .map(round -> round.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }
}
