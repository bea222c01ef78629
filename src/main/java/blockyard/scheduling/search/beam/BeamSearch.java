package blockyard.scheduling.search.beam;

import static blockyard.scheduling.search.beam.BeamParameters.TUNING;
import static blockyard.scheduling.search.beam.Decision.PASS;

import blockyard.scheduling.search.beam.Migration.Migrant;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.Feature;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.search.pricing.RollingPrices;
import blockyard.yard.Move;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Plans a yard of lanes stage by stage: it digs out the due blocks, then stores the arrivals. Each move is one layer of
 * the search, which keeps as many of the best states as the budget allows.
 */
public final class BeamSearch {
    /** With only these features, its moves are legal and have the least waiting. Otherwise they may need repair. */
    public static final Set<Feature> SUPPORTS = Set.of(Feature.SEVERAL_SIDES, Feature.OVERFLOW);

    private final YardProblem problem;
    private final StepBudget budget;
    private final int[][] admissions;
    private final RollingPrices prices;
    private final Reservations reservations;
    private final SlipRisk slipRisk;
    private final ChangePenalty changePenalty;
    private final StateEvaluator evaluator;
    private final CrowdingPenalty crowding;
    private final BeamLayer states;
    private final BestSuccessors successors = new BestSuccessors();
    private final SuccessorGenerator generator;
    private final BeamWidth beamWidth;
    private final int layersPerFrontUpdate;
    private final int capacity;

    /** Tells it from the other beams of a {@link Migration}. */
    private final long id;

    private final int lastStage;
    private int stage;
    private int storingLayers;

    /** A beam whose states may take so many bytes. */
    public BeamSearch(YardProblem problem, SplittableRandom random, long bytes, StepBudget budget) {
        this(problem, problem.schedule().lastStage(), random, bytes, budget);
    }

    /** One that ends after a stage, and leaves the later ones to the prices. */
    public BeamSearch(YardProblem problem, int lastStage, SplittableRandom random, long bytes, StepBudget budget) {
        this.lastStage = lastStage;
        this.problem = problem;
        this.budget = budget;
        capacity = problem.lanes().capacity();
        reservations = new Reservations(problem);
        admissions = Arrays.stream(problem.schedule().admissions(capacity + TUNING.waitingChoice()))
                .map(blocks -> Arrays.stream(blocks)
                        .filter(block -> !reservations.pinned(block))
                        .toArray())
                .toArray(int[][]::new);
        slipRisk = new SlipRisk(problem);

        double temperature = random.nextDouble(TUNING.lowestTemperature(), TUNING.highestTemperature());
        prices = new RollingPrices(
                problem, slipRisk.byGap(), lastStage, temperature, (long) (TUNING.pricingShare() * budget.left()));
        id = Double.doubleToLongBits(temperature);
        changePenalty = new ChangePenalty(
                problem, random.nextDouble(TUNING.highestChangeCost() / 3, TUNING.highestChangeCost()));
        evaluator = new StateEvaluator(prices, reservations);
        generator = new SuccessorGenerator(evaluator, slipRisk, changePenalty, successors);
        crowding = new CrowdingPenalty(problem.schedule());
        states = new BeamLayer(new BeamState(problem, reservations));
        int widest = (int) Math.max(1, bytes / (2L * states.get(0).bytes()));
        beamWidth = new BeamWidth(problem, admissions, lastStage, budget, widest);
        long blocks = (long) problem.schedule().blocks()
                * lastStage
                / Math.max(1, problem.schedule().lastStage());
        layersPerFrontUpdate = (int) (1 + 4 * blocks * prices.stepsPerFrontUpdate() / (1 + budget.left()));
    }

    /** The best moves found, unless the search was cancelled or found no way past the reservations. */
    public Optional<List<Move>> run() {
        return run(Migration.none());
    }

    /** The same beside other beams. */
    public Optional<List<Move>> run(Migration migration) {
        int interval = (int) Math.ceil(Math.max(
                TUNING.migrationStays() * problem.schedule().longStay(), (double) lastStage / TUNING.mostMigrations()));
        for (stage = 1; stage <= lastStage; stage++) {
            beginStage();
            digOutDueBlocks();
            storeArrivals();
            if (states.size() == 0 || budget.cancelled()) {
                return Optional.empty();
            }
            if (migration.hasSeveralBeams() && stage % interval == 0 && stage < lastStage) {
                migrate(migration);
            }
        }
        return Optional.of(MoveDecoder.moves(problem, reservations, admissions, states.bestDecisions(), lastStage));
    }

    private void migrate(Migration migration) {
        long before = budget.spent();
        int count = chooseBest(Math.min(TUNING.migrants(), 1 + states.size() / TUNING.migrants()));
        List<Migrant> offer = IntStream.range(0, count)
                .mapToObj(index -> states.emigrant(successors.parent(index)))
                .toList();
        states.admit(migration.trade(id, offer));
        budget.spend(
                offer.stream().mapToLong(migrant -> migrant.decisions.length).sum() / 8);
        evaluateStates();
        beamWidth.ignore(budget.spent() - before);
    }

    /** Makes up to so many of the best states their own successors, and tells how many. */
    private int chooseBest(int most) {
        successors.clear(most);
        for (int index = 0; index < states.size(); index++) {
            successors.add(
                    index, PASS, states.get(index).value, states.get(index).hash());
        }
        return successors.trim();
    }

    private void beginStage() {
        int[] arrivals = Arrays.stream(admissions[stage])
                .map(problem.schedule()::depart)
                .sorted()
                .toArray();
        reservations.begin(stage);
        slipRisk.begin(stage, admissions[stage]);

        changePenalty.begin(stage, admissions[stage]);
        for (int index = 0; index < states.size(); index++) {
            states.get(index).begin(stage, arrivals);
        }
        prices.update(stage, this::describeBestStates, budget, TUNING.pricingShare());
        beamWidth.begin(stage);
        evaluateStates();
    }

    private void evaluateStates() {
        float least = Float.MAX_VALUE;
        for (int index = 0; index < states.size(); index++) {
            states.get(index).value = evaluator.value(states.get(index));
            least = Math.min(least, states.get(index).value);
        }
        // Only differences count, and a float tells small numbers apart best.
        for (int index = 0; index < states.size(); index++) {
            states.get(index).value -= least;
        }
        crowding.addTo(states, stage);
        budget.spend((long) states.size() * states.get(0).bytes() / 50);
    }

    private void describeBestStates() {
        int count = chooseBest(TUNING.pricedStates());
        for (int index = 0; index < count; index++) {
            evaluator.describe(states.get(successors.parent(index)), 1.0 / count);
        }
        budget.spend((long) count * states.get(0).bytes() / 100);
    }

    private void digOutDueBlocks() {
        boolean busy = true;
        for (int layer = 0; busy && !budget.cancelled(); layer++) {
            successors.clear(beamWidth.width());
            for (int index = 0; index < states.size(); index++) {
                generator.proposeDigging(index, states.get(index), beamWidth.width() > 1 && layer < capacity);
            }
            advance();
            busy = false;
            for (int index = 0; index < states.size(); index++) {
                busy |= !states.get(index).passed;
            }
        }
    }

    /** Longest stay first, since a block that stands in front of another should leave no later. */
    private void storeArrivals() {
        int previous = Integer.MAX_VALUE;
        int current = Integer.MAX_VALUE;
        int sincePricing = 0;
        for (int next = nextPendingDeparture(); next > 0 && !budget.cancelled(); next = nextPendingDeparture()) {
            setDownPinsAfter(next);
            if (next < current) {
                previous = current;
                current = next;
                if (sincePricing * TUNING.mostRepricings() > admissions[stage].length && reprice()) {
                    sincePricing = 0;
                }
            }
            sincePricing++;
            if (storingLayers++ % layersPerFrontUpdate == 0 && !prices.unpriced()) {
                updateFronts();
            }
            successors.clear(beamWidth.width());
            for (int index = 0; index < states.size(); index++) {
                generator.proposeStoring(index, states.get(index), current, previous);
            }
            advance();
        }
        setDownPinsAfter(0);
        if (layersPerFrontUpdate == 1 && states.size() > 0 && !prices.unpriced()) {
            updateFronts();
        }
    }

    /** Each block that is set down changes what room is scarce, so prices that follow that choose much better. */
    private boolean reprice() {
        int pending = states.best().pending().size();
        if (!prices.mayUpdateAgain((double) pending / (1 + admissions[stage].length))) {
            return false;
        }
        long before = budget.spent();
        prices.updateAgain(this::describeBestStates, budget);
        beamWidth.repriced(budget.spent() - before);
        evaluateStates();
        return true;
    }

    private void setDownPinsAfter(int depart) {
        while (reservations.nextPinDeparture() > depart) {
            Reservations.Reservation pin = reservations.takePin();
            for (int index = 0; index < states.size(); index++) {
                BeamState state = states.get(index);
                // Where pins conflict, this one is left out, and the plan is repaired afterwards.
                if (state.height(pin.lane()) <= pin.position()) {
                    state.setDown(pin.lane(), pin.position(), pin.until());
                    states.record(state, Decision.pinned(stage, pin.block()));
                }
            }
            evaluateStates();
        }
    }

    private int nextPendingDeparture() {
        int next = 0;
        for (int index = 0; index < states.size(); index++) {
            next = Math.max(next, states.get(index).pending().next());
        }
        return next;
    }

    private void updateFronts() {
        PendingBlocks pending = states.best().pending();
        prices.updateFronts(pending.toPlace(), pending::depart);
        for (int index = 0; index < states.size(); index++) {
            states.get(index).value += evaluator.frontChange(states.get(index));
        }
        budget.spend(prices.stepsPerFrontUpdate());
    }

    private void advance() {
        states.advance(successors, generator);
        budget.spend(2 + generator.takeEvaluations() / 8 + 2L * states.size());
        beamWidth.layerMade(states.size());
    }
}
