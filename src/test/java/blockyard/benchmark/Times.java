package blockyard.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** How long something took each time, gathered from any thread. */
final class Times {
    private final List<Double> millis = new ArrayList<>();

    void time(Runnable work) {
        long began = System.nanoTime();
        work.run();
        since(began);
    }

    synchronized void since(long nanoTime) {
        millis.add((System.nanoTime() - nanoTime) / 1e6);
    }

    synchronized int count() {
        return millis.size();
    }

    /** In milliseconds, by nearest rank. */
    synchronized double at(int percentile) {
        Collections.sort(millis);
        return millis.get((int) Math.ceil(millis.size() * percentile / 100.0) - 1);
    }
}
