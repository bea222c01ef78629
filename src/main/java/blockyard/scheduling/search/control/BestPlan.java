package blockyard.scheduling.search.control;

import blockyard.scheduling.Progress;
import blockyard.yard.Plan;
import blockyard.yard.Score;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** The best plan so far: the least waiting, then the fewest lifts with any penalty added, then the lowest tie cost. */
public final class BestPlan {
    public static final Comparator<Score> BEFORE_TIES =
            Comparator.comparingInt(Score::waiting).thenComparingInt(Score::lifts);

    private final ToDoubleFunction<Plan> penaltyOf;
    private final ToLongFunction<Plan> tieCostOf;
    private final Progress progress;
    private Plan plan;
    private double lifts;
    private long tieCost;

    /** The penalty is in lifts, and not negative. */
    public BestPlan(Plan first, ToDoubleFunction<Plan> penaltyOf, ToLongFunction<Plan> tieCostOf, Progress progress) {
        this.penaltyOf = penaltyOf;
        this.tieCostOf = tieCostOf;
        this.progress = progress;
        plan = first;
        lifts = penalised(first);
        tieCost = tieCostOf.applyAsLong(first);
        progress.improved(plan.score());
    }

    public void offer(Plan other) {
        double otherLifts = penalised(other);
        int byWaiting = Integer.compare(other.score().waiting(), plan.score().waiting());
        int comparison = byWaiting != 0 ? byWaiting : Double.compare(otherLifts, lifts);
        if (comparison <= 0) {
            long otherCost = tieCostOf.applyAsLong(other);
            if (comparison < 0 || otherCost < tieCost) {
                plan = other;
                lifts = otherLifts;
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

    private double penalised(Plan other) {
        return other.score().lifts() + penaltyOf.applyAsDouble(other);
    }
}
