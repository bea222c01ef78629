package blockyard.scheduling.fleet;

import blockyard.scheduling.fleet.RoundTimer.Tally;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/**
 * Simulated annealing over the rounds of one day. A step exchanges a segment of one round, which may be empty, for one of
 * another, or moves a segment within its round. Most steps fail on the two rounds' own drives, so few need the whole day
 * timed.
 */
final class RosterAnnealer {
    private static final int STEPS_PER_TEMPERATURE = 128;

    private final DayProblem problem;
    private final RosterParameters parameters;
    private final RoundTimer timer;
    private final SplittableRandom random;
    private final int[][] rounds;
    private final Tally[] tallies;
    /** By transporter: the minutes by which waiting for others delays the end of its round. */
    private final long[] delays;

    private final int[] transporterOf;
    private final int[] positionOf;
    private double cost;
    private int[][] best;
    private long bestMinutes = Long.MAX_VALUE;
    private long bestMetres;

    RosterAnnealer(DayProblem problem, RosterParameters parameters, int[][] start, long seed) {
        this.problem = problem;
        this.parameters = parameters;
        timer = new RoundTimer(problem, parameters);
        random = new SplittableRandom(seed);
        rounds = start.clone();
        best = start;
        tallies = new Tally[rounds.length];
        Arrays.setAll(tallies, transporter -> timer.tally(transporter, rounds[transporter]));
        delays = new long[rounds.length];
        transporterOf = new int[problem.tasks.size()];
        positionOf = new int[problem.tasks.size()];
        for (int transporter = 0; transporter < rounds.length; transporter++) {
            locate(transporter);
        }
        timer.time(rounds);
        accept(timedCost());
    }

    /**
     * Returns the best rounds that were met: by overtime and changes, then by empty metres.
     *
     * @param timeUsed the share of the allowed time that has passed; at 1 the search ends, with steps left or not
     */
    int[][] run(long steps, DoubleSupplier timeUsed) {
        if (problem.open.length == 0) {
            return best;
        }
        double scale = typicalStepCost();
        for (long step = 0; step < steps && bestMinutes + bestMetres > 0; step += STEPS_PER_TEMPERATURE) {
            double progress = Math.max((double) step / steps, timeUsed.getAsDouble());
            if (progress >= 1) {
                break;
            }
            double temperature =
                    scale * parameters.hottest() * Math.pow(parameters.coldest() / parameters.hottest(), progress);
            for (int count = 0; count < STEPS_PER_TEMPERATURE; count++) {
                step(temperature);
            }
        }
        return best;
    }

    /** Whether the best rounds so far have neither overtime nor changes. */
    boolean fits() {
        return bestMinutes == 0;
    }

    /** The cost of a mean empty drive. On a day with overtime, its minutes count as well as its metres. */
    private double typicalStepCost() {
        double metres = 0;
        double minutes = 0;
        for (int task : problem.open) {
            int other = problem.open[random.nextInt(problem.open.length)];
            metres += problem.metres(problem.ends[task], problem.begins[other]);
            minutes += Math.max(1, problem.emptyMinutes(problem.ends[task], problem.begins[other]));
        }
        return (metres + (fits() ? 0 : parameters.overtimeWeight() * minutes)) / problem.open.length;
    }

    private void step(double temperature) {
        int task = problem.open[random.nextInt(problem.open.length)];
        int one = transporterOf[task];
        int other = random.nextInt(rounds.length);
        int[] round = rounds[one];
        int from = positionOf[task];
        int to = Math.min(round.length, from + 1 + random.nextInt(parameters.longestSegment()));
        if (one == other) {
            int[] rest = splice(round, from, to, round, 0, 0);
            int place = random.nextInt(rest.length + 1);
            int[] changed = splice(rest, place, place, round, from, to);
            attempt(one, changed, one, changed, temperature);
            return;
        }
        int[] otherRound = rounds[other];
        int otherFrom = random.nextInt(otherRound.length + 1);
        int length = random.nextInt(parameters.longestSegment() + 2);
        boolean tails = length > parameters.longestSegment();
        int end = tails ? round.length : to;
        int otherEnd = tails ? otherRound.length : Math.min(otherRound.length, otherFrom + length);
        if (mayTake(other, round, from, end) && mayTake(one, otherRound, otherFrom, otherEnd)) {
            attempt(
                    one,
                    splice(round, from, end, otherRound, otherFrom, otherEnd),
                    other,
                    splice(otherRound, otherFrom, otherEnd, round, from, end),
                    temperature);
        }
    }

    private void attempt(int one, int[] round, int other, int[] otherRound, double temperature) {
        double allowed = -temperature * Math.log(1 - random.nextDouble());
        Tally tally = timer.tally(one, round);
        Tally otherTally = one == other ? tally : timer.tally(other, otherRound);
        if (leastRise(one, tally) + (one == other ? 0 : leastRise(other, otherTally)) > allowed) {
            return;
        }
        int[] oldRound = rounds[one];
        int[] oldOtherRound = rounds[other];
        Tally oldTally = tallies[one];
        Tally oldOtherTally = tallies[other];
        set(one, round, tally);
        set(other, otherRound, otherTally);
        double newCost = timer.time(rounds) ? timedCost() : Double.POSITIVE_INFINITY;
        if (newCost <= cost + allowed) {
            locate(one);
            locate(other);
            accept(newCost);
        } else {
            set(one, oldRound, oldTally);
            set(other, oldOtherRound, oldOtherTally);
        }
    }

    /** How a transporter's cost would change if its new round never had to wait. */
    private double leastRise(int transporter, Tally changed) {
        Tally present = tallies[transporter];
        return timer.cost(changed, changed.soonestEnd())
                - timer.cost(present, present.soonestEnd() + delays[transporter]);
    }

    private double timedCost() {
        double sum = 0;
        for (int transporter = 0; transporter < rounds.length; transporter++) {
            sum += timer.cost(tallies[transporter], timer.end(transporter));
        }
        return sum;
    }

    private void accept(double newCost) {
        cost = newCost;
        long minutes = timer.overtime();
        long metres = 0;
        for (int transporter = 0; transporter < rounds.length; transporter++) {
            Tally tally = tallies[transporter];
            delays[transporter] = timer.end(transporter) - tally.soonestEnd();
            minutes += (long) tally.changes() * parameters.changeMinutes();
            metres += tally.metres();
        }
        if (minutes < bestMinutes || (minutes == bestMinutes && metres < bestMetres)) {
            bestMinutes = minutes;
            bestMetres = metres;
            best = rounds.clone();
        }
    }

    private void set(int transporter, int[] round, Tally tally) {
        rounds[transporter] = round;
        tallies[transporter] = tally;
    }

    private void locate(int transporter) {
        for (int position = 0; position < rounds[transporter].length; position++) {
            transporterOf[rounds[transporter][position]] = transporter;
            positionOf[rounds[transporter][position]] = position;
        }
    }

    private boolean mayTake(int transporter, int[] round, int from, int to) {
        for (int position = from; position < to; position++) {
            if (!problem.eligible[round[position]][transporter]) {
                return false;
            }
        }
        return true;
    }

    /** A copy of a round in which one segment is replaced by a segment of another. Rounds are never changed in place. */
    private static int[] splice(int[] round, int from, int to, int[] source, int sourceFrom, int sourceTo) {
        int inserted = sourceTo - sourceFrom;
        int[] spliced = Arrays.copyOf(round, round.length - (to - from) + inserted);
        System.arraycopy(source, sourceFrom, spliced, from, inserted);
        System.arraycopy(round, to, spliced, from + inserted, round.length - to);
        return spliced;
    }
}
