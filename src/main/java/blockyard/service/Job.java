package blockyard.service;

import blockyard.scheduling.Progress;
import blockyard.yard.Score;
import org.jspecify.annotations.Nullable;

/** The live state of background work: the worker writes it and pages read it. */
public final class Job implements Progress {
    private final PagePriority pagePriority;
    private final @Nullable Long scenarioId;
    private volatile double share;
    private volatile @Nullable Score best;
    private volatile boolean stop;

    Job(PagePriority pagePriority, @Nullable Long scenarioId) {
        this.scenarioId = scenarioId;
        this.pagePriority = pagePriority;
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
        pagePriority.pauseForPages();
        return stop;
    }

    /** Asks the work to end soon with what it has. */
    public void stop() {
        stop = true;
    }

    boolean belongsTo(long id) {
        return scenarioId != null && scenarioId == id;
    }

    public int percent() {
        return (int) Math.round(100 * Math.max(0, Math.min(1, share)));
    }

    public @Nullable Score best() {
        return best;
    }
}
