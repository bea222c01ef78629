package blockyard.service;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Gives pages priority over background work. A search uses every core, and Linux ignores a Java thread's priority, so
 * the workers pause themselves while a page is being served.
 */
public final class PagePriority {
    private static final long CYCLE_NANOS = Duration.ofMillis(100).toNanos();

    /** The part of each cycle in which workers never pause, so that pages cannot starve a search. */
    private static final long UNPAUSED_NANOS = CYCLE_NANOS / 10;

    /** A page that takes longer is a large download or is waiting for something, and has no use for more cores. */
    private static final long LONGEST_PAGE_NANOS = Duration.ofMillis(100).toNanos();

    private static final long PAUSE_NANOS = Duration.ofMillis(1).toNanos();

    private final AtomicInteger pages = new AtomicInteger();
    private volatile long lastPageBegan;

    PagePriority() {}

    /** Serves a page while the workers pause. */
    public void serve(Runnable page) {
        lastPageBegan = System.nanoTime();
        pages.incrementAndGet();
        try {
            page.run();
        } finally {
            pages.decrementAndGet();
        }
    }

    /** Returns within one cycle. */
    void pauseForPages() {
        while (pages.get() > 0 && shouldPause(System.nanoTime())) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    private boolean shouldPause(long now) {
        return now - lastPageBegan < LONGEST_PAGE_NANOS && Math.floorMod(now, CYCLE_NANOS) >= UNPAUSED_NANOS;
    }
}
