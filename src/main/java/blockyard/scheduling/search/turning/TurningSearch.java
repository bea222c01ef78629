package blockyard.scheduling.search.turning;

import static blockyard.scheduling.search.turning.TurningParameters.TUNING;
import static java.util.Objects.requireNonNull;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.Planner;
import blockyard.scheduling.repair.PlanRepair;
import blockyard.scheduling.search.control.FaultLog;
import blockyard.scheduling.search.control.PlanVerifier;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One run of the planner where some yard allows turns. A plan of straight runs is legal there too, so the search starts
 * from one and keeps it unless bent ways do better. In one yard of equal cells it anneals the layouts. On other sites it
 * routes and repairs that plan with bent ways.
 */
public final class TurningSearch {
    private final Scenario scenario;
    private final PlanRequest request;
    private final String planner;
    private final FaultLog faults;
    private final StepBudget budget;
    private final PlanVerifier verifier;
    private final StraightSearch straight;
    private final int bound;

    /** The moves whose cells are kept where that costs no lift. There are none if the aim is short travel. */
    private List<Move> reference = List.of();

    private @Nullable Plan best;

    /**
     * @param scenario a {@link blockyard.scheduling.PlanningScenario}
     * @param withoutTurns plans a scenario that allows none; the plan bears its name
     */
    public TurningSearch(Scenario scenario, PlanRequest request, Planner withoutTurns, FaultLog faults) {
        this.scenario = scenario;
        this.request = request;
        this.planner = withoutTurns.name();
        this.faults = faults;
        budget = new StepBudget(request.budget(), request.progress());
        verifier = new PlanVerifier(scenario, planner, faults);
        straight = new StraightSearch(scenario, request, withoutTurns, budget);
        bound = EnclosureBound.of(scenario);
    }

    public Plan run() {
        boolean annealing = NightTable.supports(scenario);
        boolean replan = request.aim() == Aim.FEW_CHANGES;
        Optional<Plan> first = straight.search(
                !annealing ? TUNING.siteShare() : replan ? TUNING.replanShare() : TUNING.straightShare());
        start(first.map(Plan::moves).orElse(List.of()));
        faults.contain(() -> {
            if (annealing) {
                anneal(first.filter(any -> !replan).map(Plan::score));
            } else {
                reroute();
            }
        });
        request.progress().advanced(1);
        return new Plan(
                planner,
                best().moves(),
                best().score(),
                bound,
                best().score().waiting() == 0 ? straight.minutesBound() : null,
                List.of(),
                List.of());
    }

    /** A replan without turns has kept what it could of an earlier plan, unless that had bent ways. */
    private void start(List<Move> straightMoves) {
        boolean earlierBends =
                request.earlier().stream().anyMatch(move -> !move.steps().isEmpty());
        if (request.aim() != Aim.SHORT_TRAVEL) {
            reference = request.aim() == Aim.FEW_CHANGES && earlierBends ? request.earlier() : straightMoves;
        }
        verifier.fit(straightMoves).ifPresent(this::offer);
        if (!request.earlier().isEmpty()) {
            verifier.fit(request.earlier()).ifPresent(this::offer);
        }
        if (best == null) {
            // Repair makes a plan, or says why there is none.
            offer(Referee.pass(scenario, planner, PlanRepair.fit(scenario, List.of())));
        }
    }

    /** First with the same layouts, and then with repair's choice of which blocks to lift. */
    private void reroute() {
        if (best().score().lifts() > bound) {
            Rerouting.moves(scenario, Rerouting.daysOf(best().moves()), budget::cancelled)
                    .ifPresent(this::offerRouted);
        }
        if (best().score().lifts() > bound && !budget.cancelled()) {
            verifier.repaired(best().moves().stream()
                            .filter(move -> !move.kind().extraLift())
                            .toList())
                    .ifPresent(this::offer);
        }
    }

    /**
     * Where turns save little, as in a yard one lane wide or one with no lift to save, the methods for straight runs make
     * better use of the time.
     *
     * @param resumable the score of the search of straight runs, if that may go on
     */
    private void anneal(Optional<Score> resumable) {
        LayoutAnnealing annealing = annealingOfBest();
        annealing.removeLifts((long) (TUNING.trialShare() * budget.left()), this::offerRouted);
        if (resumable.isPresent() && !paid(annealing, resumable.get()) && !budget.exhausted()) {
            Plan before = best();
            straight.search(TUNING.resumedShare())
                    .flatMap(plan -> verifier.fit(plan.moves()))
                    .ifPresent(this::offer);
            annealing = best().equals(before) ? annealing : annealingOfBest();
        }
        annealing.finish(this::offerRouted);
    }

    private LayoutAnnealing annealingOfBest() {
        return new LayoutAnnealing(scenario, best(), reference, bound, request, budget);
    }

    private boolean paid(LayoutAnnealing annealing, Score withoutTurns) {
        return annealing.lifts() < TUNING.paidAt() * withoutTurns.lifts() || !straight.servesEveryPlace();
    }

    private void offerRouted(List<Move> moves) {
        verifier.verify("router", true, moves).ifPresent(this::offer);
    }

    private void offer(Plan plan) {
        if (best == null || PlanOrder.of(scenario.site(), reference).compare(plan, best) < 0) {
            best = plan;
            request.progress().improved(plan.score());
        }
    }

    private Plan best() {
        return requireNonNull(best);
    }
}
