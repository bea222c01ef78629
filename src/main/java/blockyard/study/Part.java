package blockyard.study;

import blockyard.scheduling.Progress;
import java.util.concurrent.CancellationException;

/** The progress of one part of a longer job, which fills the share of the whole from {@code from} to {@code to}. */
record Part(Progress whole, double from, double to) implements Progress {
    /** The part with an index, counted from 0, among equal parts. */
    static Part of(Progress whole, int index, int count) {
        return new Part(whole, (double) index / count, (index + 1.0) / count);
    }

    static void stopIfAsked(Progress progress) {
        if (progress.stopRequested()) {
            throw new CancellationException();
        }
    }

    @Override
    public void advanced(double share) {
        whole.advanced(from + share * (to - from));
    }

    @Override
    public boolean stopRequested() {
        return whole.stopRequested();
    }
}
