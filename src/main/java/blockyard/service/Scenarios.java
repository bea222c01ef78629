package blockyard.service;

import blockyard.record.Conflict;
import blockyard.record.saved.Link;
import blockyard.record.saved.Role;
import blockyard.record.saved.StoredScenario;
import blockyard.record.saved.Version;
import blockyard.store.Database;
import blockyard.store.LinkStore;
import blockyard.store.ScenarioStore;
import blockyard.yard.Message;
import blockyard.yard.Scenario;
import java.util.List;

/** Making, changing and deleting scenarios. Every change is a new version, and none overwrites another unseen. */
public final class Scenarios {
    private final Database database;
    private final ScenarioStore store;
    private final LinkStore links;
    private final YardRecord record;

    public Scenarios(Database database, ScenarioStore store, LinkStore links, YardRecord record) {
        this.database = database;
        this.store = store;
        this.links = links;
        this.record = record;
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

    public StoredScenario get(long id) {
        return store.find(id).orElseThrow(() -> new NotFound("planning.noSuchLink"));
    }

    /**
     * Applies an edit as the next version. An edit that changes nothing leaves no version.
     *
     * @param seen the version that the author was looking at
     * @throws Conflict if that is no longer the newest
     */
    public StoredScenario edit(long id, int seen, String author, Edit edit) {
        return database.atomically(() -> {
            StoredScenario before = get(id);
            if (before.version() != seen) {
                throw conflict(id);
            }
            Scenario after = edit.change().apply(before.scenario());
            if (after.equals(before.scenario())) {
                return before;
            }
            record.follow(before, after, author);
            return store.save(before, after, author, edit.summary()).orElseThrow(() -> conflict(id));
        });
    }

    /** Applies an edit to whichever version is the newest. */
    public StoredScenario editNewest(long id, String author, Edit edit) {
        return database.atomically(() -> edit(id, get(id).version(), author, edit));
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

    public void delete(long id) {
        store.delete(id);
    }

    private Conflict conflict(long id) {
        Version newest = newest(id);
        return new Conflict(
                "planning.conflict",
                newest.author().isEmpty() ? Message.of("planning.somebody") : newest.author(),
                newest.summary());
    }
}
