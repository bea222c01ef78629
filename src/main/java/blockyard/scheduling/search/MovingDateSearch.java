package blockyard.scheduling.search;

import static java.util.Objects.requireNonNull;

import blockyard.scheduling.Budget;
import blockyard.scheduling.ChangeCost;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.Planner;
import blockyard.scheduling.ToldDays;
import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.beam.Migration;
import blockyard.scheduling.search.control.FaultLog;
import blockyard.scheduling.search.control.PlanVerifier;
import blockyard.scheduling.search.control.SearchWorkers;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.FirstDays;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.search.site.SlipAnnealing;
import blockyard.scheduling.slips.DelayRisks;
import blockyard.scheduling.slips.SlipModel;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Plans for the lifts to expect as dates move. A first plan does so for every day, and a replan for the first weeks. The
 * later ones will be planned again before they come, so they follow the dates as they stand and keep close to the earlier plan.
 */
final class MovingDateSearch {
    /** In one yard, the share of the budget for the first weeks of a replan, and for the beams of a first plan. */
    private static final double FIRST_WEEKS_SHARE = 0.65;

    private static final double WHOLE_SHARE = 0.9;

    /** On a site with no earlier plan, the share for making one on the dates as they stand. */
    private static final double START_SHARE = 0.3;

    /** The lifts that a replan of one yard must save even if it changes no told place. */
    private static final double LEAST_GAIN = 0.1;

    private final Scenario scenario;
    private final PlanRequest request;
    private final Planner fixedDates;
    private final PlanVerifier verifier;
    private final long began = System.nanoTime();

    MovingDateSearch(Scenario scenario, PlanRequest request, Planner fixedDates) {
        this.scenario = scenario;
        this.request = request;
        this.fixedDates = fixedDates;
        verifier = new PlanVerifier(scenario, SearchPlanner.NAME, new FaultLog());
    }

    /** Empty where dates hold, or where only the search on fixed dates knows the yard's ways. */
    Optional<Plan> run() {
        if (request.slips().datesHold() || scenario.site().turns()) {
            return Optional.empty();
        }
        return (YardIndex.oneYardOfEqualCells(scenario) ? inOneYard() : onASite())
                .map(this::withToldDaysInTheOldOrder)
                .map(plan -> plan.withBound(0));
    }

    private Plan withToldDaysInTheOldOrder(Plan plan) {
        List<Move> moves = OldOrder.restore(Move.until(ToldDays.last(scenario, 1), request.earlier()), plan.moves());
        return moves.equals(plan.moves()) ? plan : verifier.ifLegal(moves).orElse(plan);
    }

    private Optional<Plan> onASite() {
        if (!SlipAnnealing.supports(scenario)) {
            return Optional.empty();
        }
        Optional<Plan> present = present();
        Plan start = present.orElseGet(() -> fixedDates.plan(
                scenario,
                request.expecting(SlipModel.NONE).withBudget(request.budget().share(START_SHARE))));
        SlipAnnealing annealing = new SlipAnnealing(
                scenario, request.withBudget(rest(present.isPresent() ? 0 : START_SHARE)), verifier, start);
        return Optional.of(request.aim() == Aim.MOVING_DATES ? annealing.wholePlan() : annealing.firstWeeks());
    }

    private Optional<Plan> inOneYard() {
        return Optional.of(YardProblem.of(scenario, request, request.earlier()))
                .filter(YardProblem::leavesAChoice)
                .flatMap(problem -> request.aim() == Aim.MOVING_DATES ? wholePlan(problem) : replan(problem))
                .filter(this::addsNoWaiting);
    }

    private Optional<Plan> wholePlan(YardProblem problem) {
        StepBudget budget = new StepBudget(rest(0), request.progress());
        SearchWorkers workers = new SearchWorkers(request, budget, 1);
        SearchMethods methods = new SearchMethods(problem, verifier, workers.bytesEach());
        Migration migration = new Migration(workers.count());
        List<Plan> found = new ArrayList<>();
        workers.run(
                (long) (WHOLE_SHARE * budget.left()),
                (part, random) -> methods.beam(migration, part, random),
                found::add);
        DelayRisks risks = new DelayRisks(scenario, requireNonNull(problem.odds()));
        return found.stream()
                .min(Comparator.comparingInt((Plan plan) -> plan.score().waiting())
                        .thenComparingDouble(plan -> risks.expectedLifts(plan.moves())));
    }

    private Optional<Plan> replan(YardProblem problem) {
        DelayRisks risks = new DelayRisks(scenario, requireNonNull(problem.odds()));
        return new FirstWeeks(problem, request, risks, verifier)
                .plan(FIRST_WEEKS_SHARE)
                .flatMap(first -> withLaterDays(presentUnlessBeaten(first, risks, problem.changeCost())));
    }

    /** The plan in force stays unless the new one has fewer lifts to expect, after paying for the told places that it changes. */
    private FirstDays presentUnlessBeaten(FirstDays proposed, DelayRisks risks, ChangeCost changeCost) {

        int lastDay = proposed.lastDay();

        return present()
                .filter(present -> present.score().waiting() == scenario.leastWaiting())
                .map(present -> Move.until(lastDay, present.moves()))
                .filter(present ->
                        risks.expectedLifts(present, lastDay) - risks.expectedLifts(proposed.moves(), lastDay)
                                <= LEAST_GAIN + changeCost.ofToldDays(present, proposed.moves()))
                .map(present -> new FirstDays(present, lastDay))
                .orElse(proposed);
    }

    private Optional<Plan> present() {
        return request.earlier().isEmpty() ? Optional.empty() : verifier.fit(request.earlier());
    }

    private Optional<Plan> withLaterDays(FirstDays first) {
        PlanRequest later = request.withBudget(rest(FIRST_WEEKS_SHARE))
                .aimingAt(request.earlier().isEmpty() ? Aim.SLACK : Aim.FEW_CHANGES);
        return new LaterDays(scenario, fixedDates).after(first.moves(), first.lastDay(), later);
    }

    private Budget rest(double shareUsed) {
        return request.budget().rest(shareUsed, Duration.ofNanos(System.nanoTime() - began));
    }

    /** Lifts that are only expected never justify keeping a block waiting. */
    private boolean addsNoWaiting(Plan plan) {
        return plan.score().waiting() == scenario.leastWaiting()
                || present().stream()
                        .anyMatch(present ->
                                plan.score().waiting() <= present.score().waiting());
    }
}
