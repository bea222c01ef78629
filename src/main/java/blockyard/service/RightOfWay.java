package blockyard.service;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Lets pages go before background work. A search takes every core, and on Linux a Java thread's priority means nothing,
 * so the workers pause of their own accord while a page is being made.
 */
public final class RightOfWay {
    private static final long ROUND = Duration.ofMillis(100).toNanos();

    /** The part of each round in which workers pause for nobody, so that pages cannot starve a search either. */
    private static final long WORKERS_TURN = ROUND / 10;

    /** A page that takes longer is a large download or is waiting for something, and has no use for more cores. */
    private static final long PAGE_TIME = Duration.ofMillis(100).toNanos();

    private static final long PAUSE = Duration.ofMillis(1).toNanos();

    private final AtomicInteger pages = new AtomicInteger();
    private volatile long newestPage;

    RightOfWay() {}

    /** Makes a page, ahead of the workers. */
    public void take(Runnable page) {
        newestPage = System.nanoTime();
        pages.incrementAndGet();
        try {
            page.run();
        } finally {
            pages.decrementAndGet();
        }
    }

    /** Returns within one round. */
    void give() {
        while (pages.get() > 0 && pagesFirst(System.nanoTime())) {
            LockSupport.parkNanos(PAUSE);
        }
    }

    private boolean pagesFirst(long now) {
        return now - newestPage < PAGE_TIME && Math.floorMod(now, ROUND) >= WORKERS_TURN;
    }
}
