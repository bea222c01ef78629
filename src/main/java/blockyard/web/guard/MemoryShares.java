package blockyard.web.guard;

import blockyard.service.ServerBusy;
import blockyard.web.Action;
import blockyard.web.Guard;
import blockyard.web.Routes.Route;
import blockyard.web.Visit;
import io.javalin.http.Header;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Makes large requests take turns, so that together they fit the heap as each does alone. A request is large by its
 * body or by its scenario. Small ones never wait.
 */
public final class MemoryShares implements Guard {
    private static final int MEGABYTE = 1 << 20;

    /** Read, parsed and written out again, JSON takes about this many times its size. A workbook is zipped as well. */
    private static final int HEAP_PER_BODY_BYTE = 6;

    private static final int HEAP_PER_UPLOADED_BYTE = 40;
    private static final int HEAP_PER_BLOCK = 1_000;
    private static final int SMALL_MEGABYTES = 2;
    private static final Duration PATIENCE = Duration.ofSeconds(25);

    private final int megabytes;
    private final Semaphore free;

    /** Requests share half of the heap. The rest is for jobs and caches. */
    public MemoryShares(long heapBytes) {
        this.megabytes = (int) Math.min(Integer.MAX_VALUE, heapBytes / MEGABYTE / 2);
        this.free = new Semaphore(megabytes);
    }

    @Override
    public Action protect(Route route, Action next) {
        return visit -> {
            int share = shareOf(visit);
            if (share < SMALL_MEGABYTES) {
                next.handle(visit);
                return;
            }
            take(share, visit);
            try {
                next.handle(visit);
            } finally {
                free.release(share);
            }
        };
    }

    /** Never all there is, so that one slow upload leaves room for the pages of a large scenario. */
    private int shareOf(Visit visit) {
        long body = BodyLimit.mostBytes(visit.http())
                * (visit.http().isMultipartFormData() ? HEAP_PER_UPLOADED_BYTE : HEAP_PER_BODY_BYTE);
        long scenario = visit.onScenario() ? (long) visit.scenario().blocks().size() * HEAP_PER_BLOCK : 0;
        return (int) Math.min(megabytes * 3L / 4, (body + scenario) / MEGABYTE);
    }

    private void take(int share, Visit visit) {
        try {
            if (free.tryAcquire(share, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        visit.http().header(Header.RETRY_AFTER, Long.toString(PATIENCE.toSeconds()));
        throw new ServerBusy("server.crowded");
    }
}
