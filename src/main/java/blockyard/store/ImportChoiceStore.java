package blockyard.store;

import blockyard.exchange.schedule.RememberedChoices;
import java.util.Map;
import java.util.stream.Collectors;

/** The choices with which each scenario's last file was read. */
public final class ImportChoiceStore {
    private final Database database;

    public ImportChoiceStore(Database database) {
        this.database = database;
    }

    public RememberedChoices of(long scenarioId) {
        return RememberedChoices.fromPairs(database.read(
                handle -> handle.select("SELECT name, choice FROM import_choice WHERE scenario_id = ?", scenarioId)
                        .map((row, context) -> Map.entry(row.getString("name"), row.getString("choice")))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue))));
    }

    public void replace(long scenarioId, RememberedChoices choices) {
        database.update(handle -> {
            handle.execute("DELETE FROM import_choice WHERE scenario_id = ?", scenarioId);
            choices.toPairs()
                    .forEach((name, choice) -> handle.execute(
                            "INSERT INTO import_choice (scenario_id, name, choice) VALUES (?, ?, ?)",
                            scenarioId,
                            name,
                            choice));
        });
    }
}
