package blockyard.scheduling.search;

import static blockyard.scheduling.search.Decision.REST;

import blockyard.yard.Move;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Plans a yard of lanes day by day and move by move, keeping the states that the {@link Forecast} values best. It keeps
 * as many as the effort allows. It knows nothing of pins and closures.
 */
final class Beam {
    /** When the yard overflows, the beam chooses who waits from among this many blocks more than there is room for. */
    private static final int CHOICE = 16;
    /** How many of the best states the prices are made for. */
    private static final int SAMPLE = 32;

    private static final double PRICING_SHARE = 0.4;

    private final Problem problem;
    private final Effort effort;
    private final int[][] admissions;
    private final Forecast forecast;
    private final Trail trail = new Trail();
    private final Shortlist shortlist = new Shortlist();
    private final Options options;
    private final Pace pace;
    private final int roundsPerFront;

    private Stacks[] states;
    private Stacks[] successors = new Stacks[0];
    private int[] trails = new int[1];
    private int size = 1;
    private int best;
    private int today;
    private int rounds;

    /**
     * @param temperature that of the {@link Market}
     * @param memory the bytes that its states may take
     */
    Beam(Problem problem, double temperature, long memory, Effort effort) {
        this.problem = problem;
        this.effort = effort;
        admissions = problem.timeline.admissions(problem.laneCapacity() + CHOICE);
        forecast = new Forecast(problem, temperature, (long) (PRICING_SHARE * effort.left()));
        options = new Options(forecast, shortlist);
        states = new Stacks[] {new Stacks(problem)};
        pace = new Pace(problem, admissions, effort, (int) Math.max(1, memory / (2L * states[0].bytes())));
        roundsPerFront = (int) (1 + 4L * problem.timeline.blocks() * forecast.stepsPerFront() / (1 + effort.left()));
    }

    /** The best moves found, unless the search was called off. */
    Optional<List<Move>> run() {
        for (today = 1; today <= problem.timeline.lastDay(); today++) {
            beginDay();
            digOutDueBlocks();
            storeArrivals();
            if (effort.calledOff()) {
                return Optional.empty();
            }
        }
        Stacks winner = Arrays.stream(states, 0, size)
                .min(Comparator.comparingInt(state -> state.lifts))
                .orElseThrow();
        return Optional.of(Replay.moves(problem, admissions, trail.decisionsUpTo(winner.trail)));
    }

    private void beginDay() {
        int[] arrivals = Arrays.stream(admissions[today])
                .map(problem.timeline::depart)
                .sorted()
                .toArray();
        for (int index = 0; index < size; index++) {
            states[index].begin(today, arrivals);
        }
        forecast.update(today, states, bringBestForward(), effort, PRICING_SHARE);
        pace.begin(today);
        for (int index = 0; index < size; index++) {
            states[index].appraise(forecast);
        }
        effort.spend((long) size * states[0].bytes() / 100);
    }

    /** Puts a sample of the best states first, and returns its size. */
    private int bringBestForward() {
        shortlist.clear(SAMPLE);
        for (int index = 0; index < size; index++) {
            shortlist.add(index, REST, states[index].value, index);
        }
        int count = shortlist.trim();
        for (int index = 0; index < count; index++) {
            Stacks other = states[index];
            states[index] = states[shortlist.parent(index)];
            states[shortlist.parent(index)] = other;
        }
        return count;
    }

    private void digOutDueBlocks() {
        for (boolean busy = true; busy && !effort.calledOff(); ) {
            int width = pace.width();
            shortlist.clear(width);
            for (int index = 0; index < size; index++) {
                options.whileDigging(index, states[index], width > 1);
            }
            advance();
            busy = false;
            for (int index = 0; index < size; index++) {
                busy |= !states[index].resting;
            }
        }
    }

    /** Longest stay first, which loses nothing: a block that is to stand in front of another leaves no later. */
    private void storeArrivals() {
        int previous = Integer.MAX_VALUE;
        int current = Integer.MAX_VALUE;
        for (int next = nextInHand(); next > 0 && !effort.calledOff(); next = nextInHand()) {
            if (next < current) {
                previous = current;
                current = next;
            }
            if (rounds++ % roundsPerFront == 0) {
                updateFronts();
            }
            shortlist.clear(pace.width());
            for (int index = 0; index < size; index++) {
                options.whileStoring(index, states[index], current, previous);
            }
            advance();
        }
        if (roundsPerFront == 1) {
            updateFronts();
        }
    }

    private int nextInHand() {
        int next = 0;
        for (int index = 0; index < size; index++) {
            next = Math.max(next, states[index].hand().next());
        }
        return next;
    }

    private void updateFronts() {
        forecast.updateFronts(states[best]);
        for (int index = 0; index < size; index++) {
            states[index].followFronts(forecast);
        }
        effort.spend(forecast.stepsPerFront());
    }

    /** Replaces the states by the shortlisted successors. */
    private void advance() {
        int count = shortlist.trim();
        makeRoomFor(count);
        for (int index = 0; index < size; index++) {
            trails[index] = states[index].trail;
        }
        best = 0;
        for (int index = 0; index < count; index++) {
            Stacks state = successor(index, count);
            int decision = shortlist.decision(index);
            state.value = shortlist.value(index);
            state.resting = decision == REST;
            if (state.resting) {
                trail.hold(state.trail);
            } else {
                state.trail = trail.extend(state.trail, decision);
                state.apply(Decision.from(decision), Decision.to(decision), today);
            }
            best = state.value < successors[best].value ? index : best;
        }
        for (int index = 0; index < size; index++) {
            trail.release(trails[index]);
        }
        Stacks[] spare = states;
        states = successors;
        successors = spare;
        size = count;
        effort.spend(2 + options.takeTried() / 8 + 2L * count);
        pace.carried(count);
    }

    /** The last successor of a state takes its place, which spares a copy. */
    private Stacks successor(int index, int count) {
        int parent = shortlist.parent(index);
        Stacks spare = successors[index];
        if (index + 1 < count && shortlist.parent(index + 1) == parent) {
            spare.copy(states[parent]);
        } else {
            successors[index] = states[parent];
            states[parent] = spare;
        }
        return successors[index];
    }

    private void makeRoomFor(int count) {
        int had = successors.length;
        if (had < count) {
            successors = Arrays.copyOf(successors, count + count / 8);
            for (int index = had; index < successors.length; index++) {
                successors[index] = new Stacks(states[0]);
            }
        }
        if (trails.length < size) {
            trails = new int[states.length];
        }
    }
}
