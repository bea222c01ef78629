package blockyard.scheduling.search.beam;

import static blockyard.scheduling.search.beam.Decision.REST;

import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.search.pricing.RollingPrices;
import blockyard.yard.Move;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Plans a yard of lanes day by day and move by move, keeping the states that the {@link RollingPrices} values best. It keeps
 * as many as the effort allows.
 */
public final class BeamSearch {
    /** When the yard overflows, the beam chooses who waits from among this many blocks more than there is room for. */
    private static final int CHOICE = 16;
    /** How many of the best states the prices are made for. */
    private static final int SAMPLE = 32;

    /** The share of the effort that goes into prices. Where nothing will arrive, a wider beam is worth more. */
    private static final double PRICING_SHARE = 0.6;

    private static final double PRICING_SHARE_WHEN_EMPTYING = 0.15;
    /** The range of the market's temperature, and of the loyalty to an earlier plan, in lifts. */
    private static final double COLDEST = 0.06;

    private static final double WARMEST = 0.1;
    private static final double MOST_LOYALTY = 1.5;

    private final YardProblem problem;
    private final StepBudget effort;
    private final int[][] admissions;
    private final RollingPrices forecast;
    private final Reservations reservations;
    private final SlipRisk caution;
    private final StateEvaluator appraisal;
    private final BeamLayer states;
    private final BestSuccessors shortlist = new BestSuccessors();
    private final SuccessorGenerator options;
    private final BeamWidth pace;
    private final int roundsPerFront;
    private final int capacity;
    private final double pricingShare;

    private int today;
    private int rounds;

    /** A beam whose states may take so many bytes. Chance sets its temper, so that no two take the same way. */
    public BeamSearch(YardProblem problem, SplittableRandom random, long memory, StepBudget effort) {
        this.problem = problem;
        this.effort = effort;
        capacity = problem.laneCapacity();
        reservations = new Reservations(problem);
        admissions = Arrays.stream(problem.schedule().admissions(capacity + CHOICE))
                .map(blocks -> Arrays.stream(blocks)
                        .filter(block -> !reservations.pinned(block))
                        .toArray())
                .toArray(int[][]::new);
        boolean emptying = Arrays.stream(admissions).skip(1).allMatch(blocks -> blocks.length == 0);
        pricingShare = emptying ? PRICING_SHARE_WHEN_EMPTYING : PRICING_SHARE;
        double temperature = random.nextDouble(COLDEST, WARMEST);
        forecast = new RollingPrices(problem, temperature, (long) (pricingShare * effort.left()));
        caution = new SlipRisk(problem, random.nextDouble(MOST_LOYALTY / 3, MOST_LOYALTY));
        appraisal = new StateEvaluator(forecast, reservations, caution);
        options = new SuccessorGenerator(forecast, reservations, caution, appraisal, shortlist);
        states = new BeamLayer(new BeamState(problem, reservations));
        pace = new BeamWidth(problem, admissions, effort, (int)
                Math.max(1, memory / (2L * states.get(0).bytes())));
        roundsPerFront = (int) (1 + 4L * problem.schedule().blocks() * forecast.stepsPerFront() / (1 + effort.left()));
    }

    /** The best moves found, unless the search was called off or found no way past the reservations. */
    public Optional<List<Move>> run() {
        for (today = 1; today <= problem.schedule().lastStage(); today++) {
            beginDay();
            digOutDueBlocks();
            storeArrivals();
            if (states.size() == 0 || effort.calledOff()) {
                return Optional.empty();
            }
        }

        return Optional.of(MoveDecoder.moves(problem, reservations, admissions, states.cheapestWay()));
    }

    private void beginDay() {
        int[] arrivals = Arrays.stream(admissions[today])
                .map(problem.schedule()::depart)
                .sorted()
                .toArray();
        reservations.begin(today);
        caution.begin(today, admissions[today]);
        for (int index = 0; index < states.size(); index++) {
            states.get(index).begin(today, arrivals);
        }
        forecast.update(today, this::describeBestStates, effort, pricingShare);
        pace.begin(today);
        appraise();
    }

    private void appraise() {
        for (int index = 0; index < states.size(); index++) {
            states.get(index).value = appraisal.value(states.get(index));
        }
        // Only differences count, and a float tells small numbers apart best.
        for (int index = states.size() - 1; index >= 0; index--) {
            states.get(index).value -= states.get(0).value;
        }
        effort.spend((long) states.size() * states.get(0).bytes() / 100);
    }

    private void describeBestStates() {
        shortlist.clear(SAMPLE);
        for (int index = 0; index < states.size(); index++) {
            shortlist.add(index, REST, states.get(index).value, index);
        }
        int count = shortlist.trim();
        for (int index = 0; index < count; index++) {
            appraisal.describe(states.get(shortlist.parent(index)), 1.0 / count);
        }
    }

    private void digOutDueBlocks() {
        boolean busy = true;
        for (int round = 0; busy && !effort.calledOff(); round++) {
            int width = pace.width();
            shortlist.clear(width);
            for (int index = 0; index < states.size(); index++) {
                options.whileDigging(index, states.get(index), width > 1 && round < capacity);
            }
            advance();
            busy = false;
            for (int index = 0; index < states.size(); index++) {
                busy |= !states.get(index).resting;
            }
        }
    }

    /** Longest stay first, since a block that stands in front of another should leave no later. */
    private void storeArrivals() {
        int previous = Integer.MAX_VALUE;
        int current = Integer.MAX_VALUE;
        for (int next = nextInHand(); next > 0 && !effort.calledOff(); next = nextInHand()) {
            setDownPinsAfter(next);
            if (next < current) {
                previous = current;
                current = next;
            }
            if (rounds++ % roundsPerFront == 0 && !forecast.blind()) {
                updateFronts();
            }
            shortlist.clear(pace.width());
            for (int index = 0; index < states.size(); index++) {
                options.whileStoring(index, states.get(index), current, previous);
            }
            advance();
        }
        setDownPinsAfter(0);
        if (roundsPerFront == 1 && states.size() > 0 && !forecast.blind()) {
            updateFronts();
        }
    }

    private void setDownPinsAfter(int depart) {
        while (reservations.nextPin() > depart) {
            Reservations.Reservation pin = reservations.takePin();
            for (int index = 0; index < states.size(); index++) {
                BeamState state = states.get(index);
                // Where pins conflict, this one is left out, and the plan is bent to fit afterwards.
                if (state.height(pin.lane()) <= pin.position()) {
                    state.setDown(pin.lane(), pin.position(), pin.until());
                    states.note(state, Decision.pinned(today, pin.block()));
                }
            }
            appraise();
        }
    }

    private int nextInHand() {
        int next = 0;
        for (int index = 0; index < states.size(); index++) {
            next = Math.max(next, states.get(index).hand().next());
        }
        return next;
    }

    private void updateFronts() {
        PendingBlocks pending = states.best().hand();
        forecast.updateFronts(pending.toPlace(), pending::depart);
        for (int index = 0; index < states.size(); index++) {
            states.get(index).value += appraisal.frontChange(states.get(index));
        }
        effort.spend(forecast.stepsPerFront());
    }

    private void advance() {
        states.advance(shortlist, options);
        effort.spend(2 + options.takeTried() / 8 + 2L * states.size());
        pace.carried(states.size());
    }
}
