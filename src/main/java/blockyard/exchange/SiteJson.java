package blockyard.exchange;

import blockyard.yard.Distances;
import blockyard.yard.Gate;
import blockyard.yard.Limits;
import blockyard.yard.Pace;
import blockyard.yard.Refusal;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The fields of a scenario that describe its site: the yards, the distances, the pace and the fleet. */
final class SiteJson {
    private SiteJson() {}

    static Site read(JsonValue scenario) {
        Refusal.unless(scenario.find("yard").isEmpty() || scenario.find("yards").isEmpty(), "json.yardAndYards");
        List<JsonValue> yards =
                scenario.find("yards").map(JsonValue::items).orElseGet(() -> List.of(scenario.get("yard")));
        Refusal.unless(yards.size() <= Limits.YARDS, "yard.refused.manyYards", Limits.YARDS);
        return new Site(
                yards.stream()
                        .map(json -> scenario.find("yards").isEmpty() ? yard(json) : json.locating(() -> yard(json)))
                        .toList(),
                new Distances(scenario.list("distances", SiteJson::road)),
                scenario.find("pace").map(SiteJson::pace).orElse(Pace.USUAL),
                FleetJson.read(scenario));
    }

    static void write(JsonGenerator json, Site site) throws IOException {
        if (site.yards().get(0).name().isEmpty()) {
            json.writeFieldName("yard");
            writeYard(json, site.onlyYard());
        } else {
            Json.writeList(json, "yards", site.yards(), yard -> writeYard(json, yard));
        }
        Json.writeList(
                json,
                "distances",
                site.distances().roads(),
                road -> json.writeObject(List.of(road.from(), road.to(), road.metres())));
        FleetJson.write(json, site.fleet());
        if (!site.pace().equals(Pace.USUAL)) {
            json.writeObjectFieldStart("pace");
            json.writeNumberField("load", site.pace().load());
            json.writeNumberField("unload", site.pace().unload());
            Json.writeNumber(json, "loaded", site.pace().loaded());
            Json.writeNumber(json, "empty", site.pace().empty());
            json.writeEndObject();
        }
    }

    private static Yard yard(JsonValue json) {
        return new Yard(
                json.find("name").map(JsonValue::text).orElse(""),
                json.get("rows").integer(),
                json.get("columns").integer(),
                json.get("open").items().stream().map(JsonValue::side).collect(Collectors.toSet()),
                Set.copyOf(json.list("closed", JsonValue::cell)),
                bySide(json, "reach", JsonValue::integer),
                bySide(
                        json,
                        "gates",
                        gates -> gates.items().stream().map(SiteJson::gate).toList()),
                json.find("cell").map(JsonValue::size).orElse(null),
                json.find("maxWeight").map(JsonValue::number).orElse(null),
                json.list(
                        "lots", row -> row.items().stream().map(JsonValue::text).toList()),
                json.find("turns").map(JsonValue::flag).orElse(false));
    }

    private static <T> Map<Side, T> bySide(JsonValue yard, String field, Function<JsonValue, T> reader) {
        Map<Side, T> values = new EnumMap<>(Side.class);
        for (Side side : Side.values()) {
            yard.find(field)
                    .flatMap(sides -> sides.find(side.name()))
                    .ifPresent(value -> values.put(side, reader.apply(value)));
        }
        return values;
    }

    private static Gate gate(JsonValue json) {
        List<JsonValue> ends = json.tuple(2, "gate");
        return new Gate(ends.get(0).integer(), ends.get(1).integer());
    }

    private static Distances.Road road(JsonValue json) {
        List<JsonValue> parts = json.tuple(3, "road");
        return json.locating(() -> new Distances.Road(
                parts.get(0).text(), parts.get(1).text(), parts.get(2).integer()));
    }

    private static Pace pace(JsonValue json) {
        return new Pace(
                json.find("load").map(JsonValue::integer).orElse(Pace.USUAL.load()),
                json.find("unload").map(JsonValue::integer).orElse(Pace.USUAL.unload()),
                json.find("loaded").map(JsonValue::number).orElse(Pace.USUAL.loaded()),
                json.find("empty").map(JsonValue::number).orElse(Pace.USUAL.empty()));
    }

    private static void writeYard(JsonGenerator json, Yard yard) throws IOException {
        json.writeStartObject();
        Json.writeText(json, "name", yard.name().isEmpty() ? null : yard.name());
        json.writeNumberField("rows", yard.rows());
        json.writeNumberField("columns", yard.columns());
        json.writeObjectField("open", yard.open());
        Json.writeList(json, "closed", yard.closed(), cell -> Json.writeCell(json, cell.inYard("")));
        if (!yard.reach().isEmpty()) {
            json.writeObjectField("reach", yard.reach());
        }
        if (!yard.gates().isEmpty()) {
            json.writeObjectFieldStart("gates");
            for (Map.Entry<Side, List<Gate>> side : yard.gates().entrySet()) {
                Json.writeList(
                        json,
                        side.getKey().name(),
                        side.getValue(),
                        gate -> json.writeObject(List.of(gate.first(), gate.last())));
            }
            json.writeEndObject();
        }
        Json.writeSize(json, "cell", yard.cellSize());
        Json.writeNumber(json, "maxWeight", yard.maxWeight());
        if (yard.turns()) {
            json.writeBooleanField("turns", true);
        }
        Json.writeList(json, "lots", yard.lots(), json::writeObject);
        json.writeEndObject();
    }
}
