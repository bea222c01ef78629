package blockyard.scheduling.search;
import blockyard.scheduling.search.site.SlipAnnealing;
import blockyard.yard.Score;
import blockyard.yard.P;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.Planner;
import blockyard.scheduling.ToldDays;
import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.beam.BeamSearch;
import blockyard.scheduling.search.control.FaultLog;
import blockyard.scheduling.search.control.PlanVerifier;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.search.policy.PolicySearch;
import blockyard.scheduling.slips.DepartureOdds;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Plans for the lifts to expect as dates move: one yard with the beam as a rule, and a site with the policy. A replan does so for the
 * first days alone. The later ones will be planned again before they come, so they are searched on the dates as they stand,
 * which keeps them closer to the earlier plan.
 */
final class MovingDateSearch {
    /** The days after those told that are among the first. */
    private static final int DAYS_AFTER_TOLD = 5;

    /** The share of the budget for the first days, and for the beam if it plans all days. */
    private static final double FIRST_SHARE = P.f("first",.65);

    private static final double WHOLE_SHARE = 0.9;

    /** Dates all but hold if, of two blocks that are due together in two weeks, one outstays the other with less chance. */
    private static final double LEAST_RISK = P.f("least",.05);

    /** Dates change all the time if one that is a week away moves with more chance on each day. */
    private static final double CONSTANT_CHANGE = 0.04;

    private static final int A_WEEK = 7;
    private static final int TWO_WEEKS = 14;
    private static final long BEAM_BYTES = 48L << 20;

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

    /** Empty where a search on fixed dates does better. */
    Optional<Plan> run() {
        if (request.slips().datesHold()
                || scenario.site().turns()
                || new DepartureOdds(request.slips(), true).outstays(TWO_WEEKS, TWO_WEEKS, false) < LEAST_RISK) {
            return Optional.empty();
        }
        return search().filter(this::addsNoWaiting).map(plan -> plan.withBound(0));
    }

    private Optional<Plan> search() {
        boolean oneYard = YardIndex.oneYardOfEqualCells(scenario);
        if (!oneYard && P.f("pol",0) == 0) {
            return verifier.fit(request.earlier()).filter(any -> SlipAnnealing.supports(scenario)).map(plan -> new SlipAnnealing(scenario, request, verifier, plan).firstWeeks());
        }
        if (oneYard && request.aim() == Aim.MOVING_DATES) {
            return byBeam(scenario.horizon(), WHOLE_SHARE).flatMap(verifier::fit);
        }
        if (oneYard) {
            return new FirstWeeks(YardProblem.of(scenario, request, request.earlier()), request.withBudget(request.budget().share(P.f("first",.65)))).plan().flatMap(first -> P.f("raw",0) > 0 ? Optional.of(new Plan("x", first.moves(), Score.ZERO, null, List.of())) : verifier.fit(withEarlierMoves(first.moves(), first.lastDay())).map(plan -> withLaterDays(plan, first.lastDay())));
        }
        int lastDay = ToldDays.last(scenario, 1) + DAYS_AFTER_TOLD;
        Optional<List<Move>> first = !oneYard || needsBothEnds()
                ? PolicySearch.plan(
                        scenario, request.withBudget(request.budget().share(FIRST_SHARE)), lastDay)
                : Optional.empty();
        return first.or(() -> oneYard ? byBeam(lastDay, FIRST_SHARE) : Optional.empty())
                .flatMap(moves -> verifier.fit(withEarlierMoves(moves, lastDay)))
                .map(plan -> withLaterDays(plan, lastDay));
    }

    /** The beam gives each cell one side, which wastes lifts once dates change all the time. The policy uses both. */
    private boolean needsBothEnds() {
        return scenario.yard().open().size() > 1 && request.slips().dailyChance(A_WEEK) > CONSTANT_CHANGE;
    }

    private Optional<List<Move>> byBeam(int lastDay, double share) {
        StepBudget budget = new StepBudget(request.budget(), request.progress());
        YardProblem problem = YardProblem.of(scenario, request, request.earlier());
        if (!problem.leavesAChoice()) {
            return Optional.empty();
        }
        int lastStage = Math.max(1, problem.schedule().stageFrom(lastDay + 1) - 1);
        return budget.within(
                (long) (share * budget.left()),
                part -> new BeamSearch(problem, lastStage, new SplittableRandom(request.seed()), BEAM_BYTES, part)
                        .run());
    }

    private List<Move> withEarlierMoves(List<Move> first, int lastDay) {
        return Stream.concat(
                        LaterDays.until(lastDay, first).stream(),
                        request.earlier().stream().filter(move -> move.period() > lastDay))
                .toList();
    }

    private Plan withLaterDays(Plan plan, int lastDay) {
        Budget rest = request.budget().rest(FIRST_SHARE, Duration.ofNanos(System.nanoTime() - began));
        PlanRequest later =
                request.withBudget(rest).aimingAt(request.earlier().isEmpty() ? Aim.SLACK : Aim.FEW_CHANGES);
        return new LaterDays(scenario, fixedDates)
                .after(plan, lastDay, later)
                .filter(whole -> scenario.site().ranking().compare(whole.score(), plan.score()) < 0)
                .orElse(plan);
    }

    /** Lifts that are only expected never justify keeping a block waiting. */
    private boolean addsNoWaiting(Plan plan) {
        return plan.score().waiting() == scenario.leastWaiting()
                || (!request.earlier().isEmpty()
                        && verifier.fit(request.earlier()).stream()
                                .allMatch(present -> plan.score().waiting()
                                        <= present.score().waiting()));
    }
}
