package blockyard.scheduling.search;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.search.beam.BeamSearch;
import blockyard.scheduling.search.control.SearchWorkers;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.search.window.WindowAnnealer;
import blockyard.scheduling.search.window.WindowAnnealer.Result;
import blockyard.scheduling.search.window.WindowProblem;
import blockyard.yard.Move;
import blockyard.yard.P;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

final class FirstWeeks {
    private static final double BEAM_SHARE = P.f("bm",0.85);

    private final YardProblem problem;
    private final PlanRequest request;
    private final StepBudget budget;
    private final SearchWorkers workers;

    FirstWeeks(YardProblem problem, PlanRequest request) {
        this.problem = problem;
        this.request = request;
        budget = new StepBudget(request.budget(), request.progress());
        workers = new SearchWorkers(request, budget, 1);
    }

    Optional<Result> plan() {
        if (!problem.leavesAChoice()) {
            return Optional.empty();
        }
        WindowProblem window = new WindowProblem(problem, request.earlier());
        List<Result> results = new ArrayList<>();
        if (P.f("keep",1) > 0 && !request.earlier().isEmpty()) results.add(new WindowAnnealer(window, request.earlier()).result());
        workers.run(
                problem.scenario().blocks().stream().allMatch(b -> b.start() != null) ? (long) (budget.left() * P.f("drain",1)) : budget.left(),
                (part, random) -> window.twoEnded()
                        ? Optional.of(new WindowAnnealer(window, request.earlier()).search(part, random))
                        : part.within((long) (BEAM_SHARE * part.left()), own -> beam(window.lastStage(), own, random))
                                .map(moves -> BEAM_SHARE >= 1 ? new Result(moves, problem.schedule().period(window.lastStage()), 0) : new WindowAnnealer(window, moves).polish(part, random)),
                results::add);
        return results.stream().min(Comparator.comparingDouble(Result::cost));
    }

    private Optional<List<Move>> beam(int lastStage, StepBudget part, SplittableRandom random) {
        return new BeamSearch(problem, lastStage, random, workers.bytesEach(), part).run();
    }
}
