package blockyard.scheduling.search.control;

import blockyard.scheduling.Progress;
import blockyard.yard.Plan;
import blockyard.yard.Score;
import java.util.Comparator;
import java.util.function.ToLongFunction;

/** The best plan so far: the least waiting, then the fewest lifts, then the lowest tie cost. */
public final class BestPlan {
    public static final Comparator<Score> BEFORE_TIES =
            Comparator.comparingInt(Score::waiting).thenComparingInt(Score::lifts);

    private final ToLongFunction<Plan> tieCostOf;
    private final Progress progress;
    private Plan plan;
    private long tieCost;

    public BestPlan(Plan first, ToLongFunction<Plan> tieCostOf, Progress progress) {
        this.tieCostOf = tieCostOf;
        this.progress = progress;
        plan = first;
        tieCost = tieCostOf.applyAsLong(first);
        progress.improved(plan.score());
    }

    public void offer(Plan other) {
        int comparison = BEFORE_TIES.compare(other.score(), plan.score());
        if (comparison <= 0) {
            long otherCost = tieCostOf.applyAsLong(other);
            if (comparison < 0 || otherCost < tieCost) {
                plan = other;
                tieCost = otherCost;
                progress.improved(plan.score());
            }
        }
    }

    public Plan plan() {
        return plan;
    }

    public Score score() {
        return plan.score();
    }

    public long tieCost() {
        return tieCost;
    }
}
