package blockyard.scheduling.search.window;

import static blockyard.scheduling.search.window.WindowLane.BACK;
import static blockyard.scheduling.search.window.WindowLane.FRONT;
import static blockyard.scheduling.search.window.WindowParameters.COOLING;

import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.FirstDays;
import blockyard.yard.Move;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Plans a {@link WindowProblem} for the lifts to expect and few changes, by simulated annealing from given moves. Unlike
 * the beam, it lets a block enter a lane by one end and leave by the other.
 */
public final class WindowAnnealer {
    private static final int TRIALS_PER_CHECK = 128;

    /** The cost is in lifts, and serves to compare results for one problem. */
    public record Result(FirstDays days, double cost) {}

    private final WindowProblem problem;
    private final WindowPlan plan;

    /** Starts from some moves, which need not be legal. A spell that they do not place gets the cheapest lane. */
    public WindowAnnealer(WindowProblem problem, List<Move> start) {
        this.problem = problem;
        plan = new WindowPlan(problem);
        new WindowMoves(problem, plan).read(start);
        placeTheRest();
    }

    /** There is no result if some block has no place today, as when the free cells are shut in. */
    public Optional<Result> run(StepBudget whole, SplittableRandom random) {

        Neighbourhood neighbourhood = new Neighbourhood(problem, plan, random);
        long toPlace = plan.spells().filter(spell -> spell.stage() > 0).count();
        return whole.within(COOLING.longestRun() * (1 + toPlace), budget -> {
            while (!budget.exhausted()) {
                double temperature =
                        COOLING.hottest() * Math.pow(COOLING.coldest() / COOLING.hottest(), budget.shareSpent());
                for (int trial = 0; trial < TRIALS_PER_CHECK; trial++) {
                    double before = plan.cost();
                    if (neighbourhood.change() && plan.cost() - before > temperature * random.nextExponential()) {
                        plan.rollBack();
                    }
                    plan.commit();
                }
                budget.spend(2L * TRIALS_PER_CHECK + plan.takeSteps());
            }
            placeTheRest();
            return new WindowMoves(problem, plan).write().map(days -> new Result(days, plan.cost()));
        });
    }

    private void placeTheRest() {
        for (int stage = 1; stage <= problem.lastStage; stage++) {
            int now = stage;
            plan.spells()
                    .filter(spell -> spell.stage() == now && !plan.placed(spell))
                    .sorted(Comparator.comparingLong(spell -> spell.start().time()))
                    .toList()
                    .forEach(this::place);
        }
    }

    private void place(Spell spell) {
        Spell best = spell;
        double least = Double.MAX_VALUE;
        for (int lane = 0; lane < problem.lanes.size(); lane++) {
            for (int end = problem.lanes.get(lane).twoEnded() ? BACK : FRONT; end <= FRONT; end++) {
                Spell tried = spell.in(lane, end);
                plan.put(tried);
                plan.settle();
                if (plan.cost() < least && plan.placed(tried)) {
                    least = plan.cost();
                    best = tried;
                }
                plan.rollBack();
            }
        }
        plan.put(best);
        plan.settle();
        plan.commit();
    }
}
