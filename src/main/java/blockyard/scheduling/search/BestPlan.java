package blockyard.scheduling.search;

import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.Progress;
import blockyard.scheduling.search.anneal.OccupancyBits;
import blockyard.scheduling.search.anneal.OccupancyTable;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Score;
import java.util.Comparator;
import java.util.List;

/** The best plan so far: the least waiting, then the fewest lifts, then whatever the aim asks for. */
final class BestPlan {
    private static final Comparator<Score> BEFORE_TIES =
            Comparator.comparingInt(Score::waiting).thenComparingInt(Score::lifts);
    /** Slack is not weighed in a yard so large that its table would take more bytes than this. */
    private static final long LARGEST_TABLE = 48L << 20;

    private final YardProblem problem;
    private final Progress progress;
    private Plan plan;
    private long tieCost;

    BestPlan(YardProblem problem, Plan first, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        plan = new Plan(SearchPlanner.NAME, first.moves(), first.score(), null, List.of());
        tieCost = tieCost(plan);
        progress.improved(plan.score());
    }

    void offer(Plan other) {
        int order = BEFORE_TIES.compare(other.score(), plan.score());
        if (order <= 0) {
            long otherCost = tieCost(other);
            if (order < 0 || otherCost < tieCost) {
                plan = other;
                tieCost = otherCost;
                progress.improved(plan.score());
            }
        }
    }

    Plan plan() {
        return plan;
    }

    int waiting() {
        return plan.score().waiting();
    }

    int lifts() {
        return plan.score().lifts();
    }

    long tieCost() {
        return tieCost;
    }

    private long tieCost(Plan candidate) {
        if (problem.aim() == Aim.SHORT_TRAVEL) {
            return candidate.score().travel();
        }
        long changes = candidate.moves().stream().filter(this::changes).count();
        boolean weighable = OccupancyTable.bytes(problem) <= LARGEST_TABLE;
        return (changes << 26)
                + (weighable
                        ? new OccupancyBits(problem, new OccupancyTable(problem, candidate.moves())).tieBreak()
                        : 0);
    }

    private boolean changes(Move move) {
        Cell to = move.to();
        return to != null && problem.previousPlan().changes(problem.schedule().number(move.block()), problem.index(to));
    }
}
