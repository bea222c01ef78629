package blockyard.scheduling.search;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.search.beam.BeamSearch;
import blockyard.scheduling.search.control.PlanVerifier;
import blockyard.scheduling.search.control.SearchWorkers;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.FirstDays;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.search.window.WindowAnnealer;
import blockyard.scheduling.search.window.WindowProblem;
import blockyard.scheduling.slips.DelayRisks;
import blockyard.yard.Move;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Plans about one mean stay of one yard for the lifts to expect. A yard with two opposite sides is annealed from the earlier
 * plan, and any other is searched by the beam.
 */
final class FirstWeeks {

    private final YardProblem problem;
    private final PlanRequest request;
    private final DelayRisks risks;
    private final PlanVerifier verifier;
    private final StepBudget budget;
    private final SearchWorkers workers;

    /** The problem must leave a choice. */
    FirstWeeks(YardProblem problem, PlanRequest request, DelayRisks risks, PlanVerifier verifier) {
        this.problem = problem;
        this.request = request;
        this.risks = risks;
        this.verifier = verifier;
        budget = new StepBudget(request.budget(), request.progress());
        workers = new SearchWorkers(request, budget, 1);
    }

    /**
     * Searches for a share of the request's budget. A beam ends a little after that, and is given up only once the whole
     * budget is spent. If the search gives no moves, a beam of width 1 is tried. The moves are legal.
     */
    Optional<FirstDays> plan(double share) {
        long steps = (long) (share * budget.left());
        return (WindowProblem.suits(problem) ? byAnnealing(steps) : byBeams(steps))
                .or(() -> beam(StepBudget.none(), new SplittableRandom(request.seed())));
    }

    private Optional<FirstDays> byAnnealing(long steps) {
        WindowProblem window = new WindowProblem(problem, request.earlier());
        List<WindowAnnealer.Result> found = new ArrayList<>();
        workers.run(
                steps, (part, random) -> new WindowAnnealer(window, request.earlier()).run(part, random), found::add);
        return found.stream()
                .min(Comparator.comparingDouble(WindowAnnealer.Result::cost))
                .map(WindowAnnealer.Result::days);
    }

    private Optional<FirstDays> byBeams(long steps) {
        List<FirstDays> found = new ArrayList<>();
        workers.run(steps, (part, random) -> beam(part, random), found::add);
        return found.stream().min(Comparator.comparingDouble(this::cost));
    }

    private Optional<FirstDays> beam(StepBudget part, SplittableRandom random) {
        int lastStage = problem.schedule().stageUntil(risks.firstWeeksEnd());
        return new BeamSearch(problem, lastStage, random, workers.bytesEach(), part)
                .run()
                .map(moves -> new FirstDays(moves, problem.schedule().period(lastStage)))
                .flatMap(first -> problem.hasOnly(BeamSearch.SUPPORTS) ? Optional.of(first) : repaired(first));
    }

    private Optional<FirstDays> repaired(FirstDays first) {
        Stream<Move> later = request.earlier().stream().filter(move -> move.period() > first.lastDay());
        return verifier.fit(Stream.concat(first.moves().stream(), later).toList())
                .map(plan -> new FirstDays(Move.until(first.lastDay(), plan.moves()), first.lastDay()));
    }

    private double cost(FirstDays first) {
        return risks.expectedLifts(first.moves(), first.lastDay())
                + problem.changeCost().ofToldDays(request.earlier(), first.moves());
    }
}
