package blockyard.service;

import blockyard.record.Timeline;
import blockyard.record.saved.Run;
import blockyard.scheduling.fleet.FleetSizes;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/** How many transporters a run's plan needs. It is worked out when somebody asks, for one plan at a time, and kept. */
public final class FleetSizing {
    /** Less than a browser or a proxy waits for a page. */
    private static final Duration LONGEST = Duration.ofSeconds(15);

    private static final int KEPT = 100;

    private final Runs runs;
    private final Cache<Long, FleetSizes> byRun =
            Caffeine.newBuilder().maximumSize(KEPT).build();
    private final Semaphore turn = new Semaphore(1);

    public FleetSizing(Runs runs) {
        this.runs = runs;
    }

    public FleetSizes of(Run run) {
        return byRun.get(run.id(), id -> {
            Timeline timeline = runs.timeline(run);
            if (!turn.tryAcquire()) {
                throw new ServerBusy("fleet.size.busy");
            }
            try {
                return FleetSizes.of(timeline.scenario(), timeline.plan().moves(), LONGEST);
            } finally {
                turn.release();
            }
        });
    }
}
