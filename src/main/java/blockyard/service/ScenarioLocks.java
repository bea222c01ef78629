package blockyard.service;

import blockyard.store.ScenarioStore;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * One lock for each scenario, held from the first check of a change to its last write. Readers never take it.
 *
 * <p>The database's write lock is taken inside it, so taking it within a transaction can deadlock.
 */
public final class ScenarioLocks {
    private final ScenarioStore store;
    private final LoadingCache<Long, Lock> locks =
            Caffeine.newBuilder().weakValues().build(id -> new ReentrantLock(true));

    public ScenarioLocks(ScenarioStore store) {
        this.store = store;
    }

    /** @throws NotFound if the scenario has been deleted */
    <T> T call(long scenarioId, Supplier<T> work) {
        Lock lock = locks.get(scenarioId);
        lock.lock();
        try {
            if (!store.exists(scenarioId)) {
                throw new NotFound("planning.noSuchLink");
            }
            return work.get();
        } finally {
            lock.unlock();
        }
    }

    void run(long scenarioId, Runnable work) {
        call(scenarioId, () -> {
            work.run();
            return true;
        });
    }
}
