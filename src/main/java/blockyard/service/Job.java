package blockyard.service;

import blockyard.scheduling.Progress;
import blockyard.yard.Score;
import org.jspecify.annotations.Nullable;

/** The live state of background work: the worker writes it and pages read it. */
public final class Job implements Progress {
    private final RightOfWay rightOfWay;
    private volatile double share;
    private volatile @Nullable Score best;
    private volatile boolean stop;

    Job(RightOfWay rightOfWay) {
        this.rightOfWay = rightOfWay;
    }

    @Override
    public void advanced(double newShare) {
        share = newShare;
    }

    @Override
    public void improved(Score newBest) {
        best = newBest;
    }

    /** Every worker asks this often, which makes it the place to let pages go first. */
    @Override
    public boolean stopRequested() {
        rightOfWay.give();
        return stop;
    }

    /** Asks the work to end soon with what it has. */
    public void stop() {
        stop = true;
    }

    public int percent() {
        return (int) Math.round(100 * Math.max(0, Math.min(1, share)));
    }

    public @Nullable Score best() {
        return best;
    }
}
