package blockyard.scheduling.fleet;

import static blockyard.scheduling.fleet.DayProblem.NONE;

import blockyard.yard.DayRoster;
import blockyard.yard.Score;
import java.util.Arrays;

/** Starts every task of given rounds as early as it can, and tells what they cost.  */
final class RoundTimer {
    private static final long UNTIMED = Long.MIN_VALUE;

    private final DayProblem problem;
    private final RosterParameters parameters;
    private final long[] starts;
    private final long[] free;
    private final int[] next;

    RoundTimer(DayProblem problem, RosterParameters parameters) {
        this.problem = problem;
        this.parameters = parameters;
        starts = new long[problem.tasks.size()];
        free = new long[problem.transporters];
        next = new int[problem.transporters];
    }

    /** False if the rounds wait for each other in a circle. */
    boolean time(int[][] rounds) {
        Arrays.fill(starts, UNTIMED);
        Arrays.fill(next, 0);
        System.arraycopy(problem.freeFrom, 0, free, 0, free.length);
        int left = problem.open.length;
        while (left > 0) {
            int timed = 0;
            for (int transporter = 0; transporter < rounds.length; transporter++) {
                timed += advance(transporter, rounds[transporter]);
            }
            if (timed == 0) {
                return false;
            }
            left -= timed;
        }
        return true;
    }

    /** When a transporter ends its day, as last timed. */
    long end(int transporter) {
        return free[transporter];
    }

    /** As last timed. */
    long overtime() {
        long overtime = 0;
        for (long end : free) {
            overtime += Math.max(0, end - problem.shift);
        }
        return overtime;
    }

    /** What the search minimises for one transporter, in empty metres. */
    double cost(Tally tally, long end) {
        double overtime = (double) Math.max(0, end - problem.shift);
        double uneven = overtime * overtime / (parameters.evenness() * problem.shift);
        return tally.metres()
                + parameters.overtimeWeight() * (overtime + uneven + tally.changes() * parameters.changeMinutes());
    }

    /**
     * What can be told of one round without the others.
     *
     * @param soonestEnd if it never had to wait
     * @param changes tasks that have another transporter than before, or are out of their former turn
     */
    record Tally(long metres, long soonestEnd, int changes) {}

    Tally tally(int transporter, int[] round) {
        long metres = 0;
        long end = problem.freeFrom[transporter];
        int changes = 0;
        int at = problem.location[transporter];
        long turn = 0;
        for (int task : round) {
            metres += problem.metres(at, problem.begins[task]);
            end = Math.max(problem.release[task], end + problem.emptyMinutes(at, problem.begins[task]))
                    + problem.minutes[task];
            at = problem.ends[task];
            if (problem.formerTransporter[task] == transporter) {
                changes += problem.formerStart[task] < turn ? 1 : 0;
                turn = Math.max(turn, problem.formerStart[task]);
            } else if (problem.formerTransporter[task] != NONE) {
                changes++;
            }
        }
        return new Tally(metres, end, changes);
    }

    Score.FleetCost cost(int[][] rounds) {
        requireTimed(rounds);
        long metres = 0;
        for (int transporter = 0; transporter < rounds.length; transporter++) {
            metres += tally(transporter, rounds[transporter]).metres();
        }
        return new Score.FleetCost(overtime(), metres);
    }

    DayRoster roster(int[][] rounds) {
        requireTimed(rounds);
        return problem.roster(rounds, starts);
    }

    private void requireTimed(int[][] rounds) {
        if (!time(rounds)) {
            throw new IllegalStateException("The rounds wait for each other");
        }
    }

    /** Times a round up to its first task that waits for an untimed one, and returns how many it has timed. */
    private int advance(int transporter, int[] round) {
        int first = next[transporter];
        int position = first;
        for (; position < round.length && waitsAreTimed(round[position]); position++) {
            int task = round[position];
            int at = position == 0 ? problem.location[transporter] : problem.ends[round[position - 1]];
            starts[task] = problem.earliestStart(task, transporter, free[transporter], at, starts);
            free[transporter] = starts[task] + problem.minutes[task];
        }
        next[transporter] = position;
        return position - first;
    }

    private boolean waitsAreTimed(int task) {
        for (int earlier : problem.waitsFor[task]) {
            if (starts[earlier] == UNTIMED) {
                return false;
            }
        }
        return true;
    }
}
