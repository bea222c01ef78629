package blockyard.scheduling.search.anneal;

import static blockyard.scheduling.search.anneal.AnnealerParameters.TUNING;

import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Plan;

/** What decides between whole plans with equal waiting and lifts. The annealer lowers the same measure swap by swap. */
public final class TieCost {
    private TieCost() {}

    /** The travel; or, for the other aims, the changed cells and then the lack of slack. */
    public static long of(YardProblem problem, Plan plan) {
        if (problem.aim() == Aim.SHORT_TRAVEL) {
            return plan.score().travel();
        }
        long changes =
                plan.moves().stream().filter(move -> changesCell(problem, move)).count();
        boolean fitsInMemory = OccupancyTable.bytes(problem) <= TUNING.largestTieTable();
        return of(
                changes,
                fitsInMemory ? new OccupancyBits(problem, new OccupancyTable(problem, plan.moves())).tieBreak() : 0);
    }

    /** Each gets half of the long, and neither is negative, so that no tie-break can outweigh a change. */
    static long of(long changes, int tieBreak) {
        return changes << Integer.SIZE | tieBreak;
    }

    private static boolean changesCell(YardProblem problem, Move move) {
        Cell to = move.to();
        return to != null && problem.previousPlan().changes(problem.schedule().number(move.block()), problem.index(to));
    }
}
