package blockyard.scheduling.search;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.search.beam.BeamSearch;
import blockyard.scheduling.search.control.SearchWorkers;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.search.window.WindowAnnealer;
import blockyard.scheduling.search.window.WindowProblem;
import blockyard.scheduling.search.window.WindowResult;
import blockyard.yard.Move;
import blockyard.yard.P;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Plans about one mean stay of one yard for the lifts to expect. Lanes with two ends are annealed from the earlier plan.
 * Lanes with one end leave less freedom, and there the beam with its prices does better.
 */
final class FirstWeeks {
    /** The share of a worker's budget for the beam. The rest takes back its needless changes. */
    private static final double BEAM_SHARE = P.f("bm", 0.85);

    /** The earlier plan stays unless another is better by so many lifts, after paying for each of its changes. */
    private static final double LEAST_GAIN = P.f("gain", 0.2);

    private final YardProblem problem;
    private final PlanRequest request;
    private final StepBudget budget;
    private final SearchWorkers workers;
    private final WindowProblem window;

    /** The problem must leave a choice. */
    FirstWeeks(YardProblem problem, PlanRequest request) {
        this.problem = problem;
        this.request = request;
        budget = new StepBudget(request.budget(), request.progress());
        workers = new SearchWorkers(request, budget, 1);
        window = new WindowProblem(problem, request.earlier());
    }

    /** The moves may need repair for pins and closures. There are none if the beam was cancelled. */
    Optional<WindowResult> plan() {
        boolean anneals = problem.hasOnly(WindowProblem.SUPPORTS);
        Optional<WindowResult> present = anneals && !request.earlier().isEmpty() && P.f("keep", 2) == 1
                ? Optional.of(new WindowAnnealer(window, request.earlier()).result()).filter(WindowResult::rated)
                : Optional.empty();
        List<WindowResult> found = new ArrayList<>();
        workers.run(
                problem.scenario().blocks().stream().allMatch(b -> b.start() != null) ? (long) (budget.left() * P.f("drain",1)) : budget.left(),
                (part, random) -> anneals && window.twoEnded()
                        ? Optional.of(new WindowAnnealer(window, request.earlier()).search(part, random))
                                .filter(WindowResult::rated)
                        : byBeam(anneals, part, random),
                found::add);
        return found.stream()
                .min(Comparator.comparingDouble(WindowResult::cost))
                .filter(best -> !best.rated() || present.stream().allMatch(kept -> best.cost() < kept.cost() - LEAST_GAIN))
                .or(() -> present);
    }

    /** On a day with many lifts the beam may find an order that the annealer cannot express. Its moves then stay as they are. */
    private Optional<WindowResult> byBeam(boolean anneals, StepBudget part, SplittableRandom random) {
        Optional<List<Move>> moves = part.within(
                anneals ? (long) (BEAM_SHARE * part.left()) : part.left(),
                own -> new BeamSearch(problem, window.lastStage(), random, workers.bytesEach(), own).run());
        return moves.map(found -> Optional.of(found)
                .filter(any -> anneals && BEAM_SHARE < 1)
                .map(start -> new WindowAnnealer(window, start))
                .filter(annealer -> annealer.result().sameFirstDay(found))
                .map(annealer -> annealer.polish(part, random))
                .filter(WindowResult::rated)
                .orElseGet(() -> WindowResult.unrated(found, problem.schedule().period(window.lastStage()))));
    }
}
