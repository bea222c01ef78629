package blockyard.service;

import blockyard.record.Conflict;
import blockyard.record.saved.Link;
import blockyard.record.saved.Role;
import blockyard.record.saved.StoredScenario;
import blockyard.record.saved.Version;
import blockyard.store.Database;
import blockyard.store.LinkStore;
import blockyard.store.RecordStore;
import blockyard.store.ScenarioStore;
import blockyard.store.ZoneStore;
import blockyard.yard.Message;
import blockyard.yard.Scenario;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Making, changing and deleting scenarios. Every change is a new version, and none overwrites another unseen. */
public final class Scenarios {
    private final Database database;
    private final ScenarioStore store;
    private final RecordStore recordStore;
    private final LinkStore links;
    private final ZoneStore zones;
    private final YardRecord record;
    private final ScenarioLocks locks;
    private final Jobs jobs;
    private final Set<Long> changing = ConcurrentHashMap.newKeySet();

    public Scenarios(
            Database database,
            ScenarioStore store,
            RecordStore recordStore,
            LinkStore links,
            YardRecord record,
            ScenarioLocks locks,
            Jobs jobs) {
        this.database = database;
        this.store = store;
        this.recordStore = recordStore;
        this.links = links;
        this.zones = new ZoneStore(database);
        this.record = record;
        this.locks = locks;
        this.jobs = jobs;
    }

    /** Stores a scenario with a link for each role, and returns the edit link. */
    public Link create(Scenario scenario, String author) {
        return database.atomically(() -> {
            long id = store.create(scenario, author, Message.of("planning.edit.created"))
                    .id();
            links.issue(id, Role.VIEW);
            links.issue(id, Role.CREW);
            return links.issue(id, Role.EDIT);
        });
    }

    /** The same, with a time zone if one is known. */
    public Link create(Scenario scenario, @Nullable ZoneId zone, String author) {
        return database.atomically(() -> {
            Link link = create(scenario, author);
            if (zone != null) {
                zones.set(link.scenarioId(), zone);
            }
            return link;
        });
    }

    public Optional<ZoneId> zone(long id) {
        return zones.find(id);
    }

    public void setZone(long id, ZoneId zone) {
        locks.run(id, () -> zones.set(id, zone));
    }

    public StoredScenario get(long id) {
        return store.find(id).orElseThrow(() -> new NotFound("planning.noSuchLink"));
    }

    /**
     * Works out a change under the scenario's lock, then writes it in one transaction. Nothing is written if the work
     * throws. Readers and the writers of other scenarios do not wait for the work.
     */
    public <T> T change(long id, Function<ScenarioChange, T> work) {
        return locks.call(id, () -> {
            if (!changing.add(id)) {
                throw new IllegalStateException("A change within a change would not see its steps; pass it on instead");
            }
            try {
                ScenarioChange change = new ScenarioChange(store, recordStore, get(id));
                T result = work.apply(change);
                change.commit(database);
                return result;
            } finally {
                changing.remove(id);
            }
        });
    }

    /**
     * Keeps the scenario from being changed or deleted during several reads, or a single write.
     *
     * @throws NotFound if it has been deleted already
     */
    public <T> T locked(long id, Supplier<T> work) {
        return locks.call(id, work);
    }

    /**
     * Applies an edit as the next version. An edit that changes nothing leaves no version.
     *
     * @param seen the version that the author was looking at
     * @throws Conflict if that is no longer the newest
     */
    public StoredScenario edit(long id, int seen, String author, Edit edit) {
        return change(id, change -> {
            requireNewest(change, seen);
            return edit(change, author, edit);
        });
    }

    /** Refuses with a {@link Conflict} if somebody has saved since the version that an author saw. */
    public void requireNewest(ScenarioChange change, int seen) {
        if (change.stored().version() != seen) {
            throw conflict(change.id());
        }
    }

    /** Applies an edit to whichever version is the newest. */
    public StoredScenario editNewest(long id, String author, Edit edit) {
        return change(id, change -> edit(change, author, edit));
    }

    /** Applies an edit as one step of a larger change. */
    public StoredScenario edit(ScenarioChange change, String author, Edit edit) {
        Scenario before = change.stored().scenario();
        Scenario after = edit.change().apply(before);
        if (!after.equals(before)) {
            record.follow(change, after);
            change.saveScenario(after, author, edit.summary());
        }
        return change.stored();
    }

    public Scenario asOf(long id, int version) {
        return store.asOf(id, version).orElseThrow(() -> new NotFound("planning.noSuchVersion", version));
    }

    /** Newest first. */
    public List<Version> versions(long id, int skip, int count) {
        return store.versions(id, skip, count);
    }

    public Version newest(long id) {
        return versions(id, 0, 1).stream().findFirst().orElseThrow(() -> new NotFound("planning.noSuchLink"));
    }

    public boolean underWay(long id) {
        return record.underWay(id);
    }

    /** Also stops its runs and studies. */
    public void delete(long id) {
        locks.run(id, () -> store.delete(id));
        jobs.stopAllOf(id);
    }

    private Conflict conflict(long id) {
        Version newest = newest(id);
        return new Conflict(
                "planning.conflict",
                newest.author().isEmpty() ? Message.of("planning.somebody") : newest.author(),
                newest.summary());
    }
}
