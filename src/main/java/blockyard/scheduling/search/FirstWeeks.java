package blockyard.scheduling.search;
import blockyard.scheduling.search.model.FirstDays;
import blockyard.scheduling.slips.DelayRisks;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.search.beam.BeamSearch;
import blockyard.scheduling.search.control.SearchWorkers;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.search.window.WindowAnnealer;
import blockyard.scheduling.search.window.WindowProblem;
import blockyard.yard.Move;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Plans about one mean stay of one yard for the lifts to expect. A yard with two opposite sides is annealed from the earlier plan, and any other is searched by the beam.
 */
final class FirstWeeks {
    

    private final YardProblem problem;
    private final PlanRequest request;
    private final DelayRisks risks;
private final StepBudget budget;
    private final SearchWorkers workers;
    

    /** The problem must leave a choice. */
    FirstWeeks(YardProblem problem, PlanRequest request, DelayRisks risks) {
this.risks = risks;
this.problem = problem;
        this.request = request;
        budget = new StepBudget(request.budget(), request.progress());
        workers = new SearchWorkers(request, budget, 1);
        
    }

    /** The moves need repair unless the beam supports the problem. There are none if it finds no way past the pins. */
    Optional<FirstDays> plan() {
        return (WindowProblem.suits(problem) ? byAnnealing() : byBeams())
                .or(() -> beam(StepBudget.none(), new SplittableRandom(request.seed())));
    }

    

    private Optional<FirstDays> byAnnealing() {
WindowProblem window = new WindowProblem(problem, request.earlier());
        List<WindowAnnealer.Result> found = new ArrayList<>();
        workers.run(budget.left(), (part, random) -> new WindowAnnealer(window, request.earlier()).run(part, random), found::add);
        return found.stream().min(Comparator.comparingDouble(WindowAnnealer.Result::cost)).map(WindowAnnealer.Result::days);
    }

    /** Moves that need repair cannot be rated, so then any one will do. */
    private Optional<FirstDays> byBeams() {
        List<FirstDays> found = new ArrayList<>();
        workers.run(budget.left(), (part, random) -> beam(part, random), found::add);
        return problem.hasOnly(BeamSearch.SUPPORTS)
                ? found.stream().min(Comparator.comparingDouble(this::cost))
                : found.stream().findFirst();
    }

    private Optional<FirstDays> beam(StepBudget part, SplittableRandom random) {
        int lastStage = problem.schedule().stageUntil(risks.firstWeeksEnd());
        return new BeamSearch(problem, lastStage, random, workers.bytesEach(), part)
                .run()
                .map(moves -> new FirstDays(moves, problem.schedule().period(lastStage)));
    }

    private double cost(FirstDays first) {
        return risks.expectedLifts(first.moves(), first.lastDay())
                + problem.changeCost().ofToldDays(request.earlier(), first.moves());
    }
}
