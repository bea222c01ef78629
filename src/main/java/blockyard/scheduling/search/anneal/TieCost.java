package blockyard.scheduling.search.anneal;

import static blockyard.scheduling.search.anneal.AnnealerParameters.TUNING;

import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Move;
import blockyard.yard.Plan;

/** What decides between whole plans with equal waiting and lifts. The annealer lowers the same measure swap by swap. */
public final class TieCost {
    /** The most cells of an earlier plan that a replan changes to save one lift. */
    private static final double CHANGES_PER_LIFT = 32;

    private TieCost() {}

    /** What a plan's changes to an earlier one count, in lifts. */
    public static double changePenalty(YardProblem problem, Plan plan) {
        return problem.aim() == Aim.FEW_CHANGES ? changes(problem, plan) / CHANGES_PER_LIFT : 0;
    }

    /** The travel; or, for the other aims, the changed cells and then the lack of slack. */
    public static long of(YardProblem problem, Plan plan) {
        if (problem.aim() == Aim.SHORT_TRAVEL) {
            return plan.score().travel();
        }
        long changes = changes(problem, plan);
        if (OccupancyTable.bytes(problem) > TUNING.largestTieTable()) {
            return of(changes, 0);
        }
        return of(changes, new OccupancyBits(problem, new OccupancyTable(problem, plan.moves())).tieBreak());
    }

    /** Each gets half of the long, and neither is negative, so that no tie-break can outweigh a change. */
    static long of(long changes, int tieBreak) {
        return changes << Integer.SIZE | tieBreak;
    }

    private static long changes(YardProblem problem, Plan plan) {
        return plan.moves().stream().filter(move -> changesCell(problem, move)).count();
    }

    private static boolean changesCell(YardProblem problem, Move move) {
        int block = problem.schedule().number(move.block());
        return move.to() != null && problem.previousPlan().changes(block, problem.index(move.to()));
    }
}
