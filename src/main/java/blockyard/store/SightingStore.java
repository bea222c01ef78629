package blockyard.store;

import blockyard.yard.Place;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Where blocks were found in each scenario's stocktake. A block without a place is still being looked for. */
public final class SightingStore {
    private final Database database;

    public SightingStore(Database database) {
        this.database = database;
    }

    public Map<String, Optional<Place>> of(long scenarioId) {
        return database.read(handle -> handle.select(
                        "SELECT block, lot FROM sighting WHERE scenario_id = ?", scenarioId)
                .map((row, context) -> Map.entry(
                        row.getString("block"),
                        Optional.ofNullable(row.getString("lot")).map(PlaceText::read)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Writes only what differs from the stored ones. */
    public void replace(long scenarioId, Map<String, Optional<Place>> sightings) {
        Map<String, Optional<Place>> stored = of(scenarioId);
        database.update(handle -> {
            stored.keySet().stream()
                    .filter(block -> !sightings.containsKey(block))
                    .forEach(block -> handle.execute(
                            "DELETE FROM sighting WHERE scenario_id = ? AND block = ?", scenarioId, block));
            sightings.forEach((block, place) -> {
                if (!place.equals(stored.get(block))) {
                    handle.execute(
                            "MERGE INTO sighting (scenario_id, block, lot) VALUES (?, ?, ?)",
                            scenarioId,
                            block,
                            place.map(PlaceText::write).orElse(null));
                }
            });
        });
    }
}
