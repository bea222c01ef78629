package blockyard.store;

import blockyard.record.saved.Role;
import blockyard.record.saved.StoredScenario;
import blockyard.study.Recipe;
import blockyard.yard.Message;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Random;

/** A random mix of the store's writes: small and large, in one table and across several, growing and shrinking. */
final class Workload {
    private static final int MOST_SCENARIOS = 4;
    private static final Message SUMMARY = Message.of("planning.edit.created");

    private final Database database;
    private final ScenarioStore scenarios;
    private final LinkStore links;
    private final Random random;

    Workload(Database database, Random random) {
        this.database = database;
        this.scenarios = new ScenarioStore(database);
        this.links = new LinkStore(database);
        this.random = random;
    }

    /** Makes one transaction. */
    void writeOnce() {
        List<Long> ids = database.read(handle -> handle.select("SELECT id FROM scenario ORDER BY id")
                .mapTo(long.class)
                .list());
        int choice = random.nextInt(20);
        if (ids.size() > MOST_SCENARIOS) {
            scenarios.delete(ids.get(0));
        } else if (ids.isEmpty() || choice < 2) {
            database.atomically(
                    () -> links.issue(scenarios.create(scenario(), "", SUMMARY).id(), Role.EDIT));
        } else {
            change(ids.get(random.nextInt(ids.size())), choice);
        }
    }

    private void change(long id, int choice) {
        if (choice < 5) {
            int version = scenarios.find(id).orElseThrow().version() + 1;
            scenarios
                    .prepareSave(new StoredScenario(id, version, scenario(), null), "", SUMMARY)
                    .run();
        } else if (choice < 8) {
            links.issue(id, Role.EDIT);
        } else {
            // Like a tick, it draws on a sequence, which H2 commits by itself every 32nd time.
            String event = """
                    INSERT INTO record_event (scenario_id, author, summary, saved_at)
                    VALUES (?, NEXT VALUE FOR record_revision, ?, CURRENT_TIMESTAMP)""";
            database.update(handle -> handle.execute(event, id, "x".repeat(random.nextInt(300))));
        }
    }

    private Scenario scenario() {
        int rows = 2 + random.nextInt(9);
        return new Recipe(Yard.of(rows, 10, Side.S), 0.7, 60, 7, 0.1, random.nextInt(1_000)).scenario();
    }
}
