package blockyard.scheduling.search.control;

import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs and counts the faults of one search. The search goes on to return its best plan, so they must not pass unseen. */
public final class FaultLog {
    private static final Logger LOG = LoggerFactory.getLogger(FaultLog.class);

    private final AtomicInteger count = new AtomicInteger();

    /** Does work that can only improve on a plan that is already there, and so may fail without taking it along. */
    public void contain(Runnable work) {
        try {
            work.run();
        } catch (OutOfMemoryError fault) {
            add("The search ran out of memory and ends with its best plan so far. Give Java more with -Xmx", fault);
        } catch (RuntimeException | Error fault) {
            add("The search failed and ends with its best plan so far", fault);
        }
    }

    void add(String message, Throwable fault) {
        count.incrementAndGet();
        LOG.error(message, fault);
    }

    public int count() {
        return count.get();
    }
}
