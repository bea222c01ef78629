package blockyard.exchange;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Limits;
import blockyard.yard.Particulars;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Size;
import blockyard.yard.Yard;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The scenario format. */
public final class ScenarioJson {
    private static final int FORMAT = 1;

    private ScenarioJson() {}

    public static Scenario read(byte[] bytes) {
        List<Block> blocks = new ArrayList<>();
        JsonValue json = Json.read(bytes, "blocks", item -> {
            Refusal.unless(blocks.size() < Limits.BLOCKS, "json.manyBlocks", Limits.BLOCKS);
            blocks.add(block(item));
        });
        json.requireFormat(FORMAT);
        Yard yard = yard(json.get("yard"));
        json.get("blocks").items(); // Refuses a list that is missing, or is no list.
        return new Scenario(
                json.find("name").map(JsonValue::text).orElse(""),
                json.find("start").map(JsonValue::date).orElse(null),
                yard,
                blocks,
                optionalList(json, "closures", ScenarioJson::closure));
    }

    public static String write(Scenario scenario) {
        return Json.write(json -> {
            json.writeNumberField("format", FORMAT);
            if (!scenario.name().isEmpty()) {
                json.writeStringField("name", scenario.name());
            }
            if (scenario.start() != null) {
                json.writeStringField("start", scenario.start().toString());
            }
            writeYard(json, scenario.yard());
            json.writeArrayFieldStart("blocks");
            for (Block block : scenario.blocks()) {
                writeBlock(json, block);
            }
            json.writeEndArray();
            writeClosures(json, scenario.closures());
        });
    }

    private static Yard yard(JsonValue json) {
        Map<Side, Integer> reach = new EnumMap<>(Side.class);
        for (Side side : Side.values()) {
            json.find("reach")
                    .flatMap(depths -> depths.find(side.name()))
                    .ifPresent(depth -> reach.put(side, depth.integer()));
        }
        return new Yard(
                json.get("rows").integer(),
                json.get("columns").integer(),
                json.get("open").items().stream().map(JsonValue::side).collect(Collectors.toSet()),
                Set.copyOf(optionalList(json, "closed", JsonValue::cell)),
                reach);
    }

    private static Block block(JsonValue json) {
        String id = json.get("id").text();
        Cell at = json.find("at").map(JsonValue::cell).orElse(null);
        Cell pin = json.find("pin").map(JsonValue::cell).orElse(null);
        int arrive = at == null ? json.get("arrive").integer() : 0;
        int depart = json.get("depart").integer();
        String note = json.find("note").map(JsonValue::text).orElse("");
        boolean openEnded = json.find("openEnded").map(JsonValue::flag).orElse(false);
        if (at != null && json.find("arrive").map(JsonValue::integer).orElse(0) > 1) {
            throw new Refusal("yard.refused.standsAndArrives", id);
        }
        Particulars particulars = particulars(json);
        return json.locating(() -> new Block(id, arrive, depart, at, pin, note, openEnded, particulars));
    }

    private static Particulars particulars(JsonValue json) {
        Size size = json.find("size").map(JsonValue::size).orElse(null);
        Double weight = json.find("weight").map(JsonValue::number).orElse(null);
        String origin = json.find("origin").map(JsonValue::text).orElse(null);
        String destination = json.find("destination").map(JsonValue::text).orElse(null);
        return json.locating(() -> new Particulars(size, weight, origin, destination));
    }

    private static Closure closure(JsonValue json) {
        return new Closure(
                json.get("cell").cell(),
                json.get("first").integer(),
                json.get("last").integer());
    }

    private static <T> List<T> optionalList(JsonValue json, String field, Function<JsonValue, T> reader) {
        return json.find(field).map(JsonValue::items).orElse(List.of()).stream()
                .map(reader)
                .toList();
    }

    private static void writeYard(JsonGenerator json, Yard yard) throws IOException {
        json.writeObjectFieldStart("yard");
        json.writeNumberField("rows", yard.rows());
        json.writeNumberField("columns", yard.columns());
        json.writeObjectField("open", yard.open());
        if (!yard.closed().isEmpty()) {
            json.writeArrayFieldStart("closed");
            for (Cell cell : yard.closed()) {
                Json.writeCell(json, cell);
            }
            json.writeEndArray();
        }
        if (!yard.reach().isEmpty()) {
            json.writeObjectField("reach", yard.reach());
        }
        json.writeEndObject();
    }

    private static void writeBlock(JsonGenerator json, Block block) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", block.id());
        Json.writeCell(json, "at", block.at());
        if (block.at() == null) {
            json.writeNumberField("arrive", block.arrive());
        }
        json.writeNumberField("depart", block.depart());
        Json.writeCell(json, "pin", block.pin());
        if (!block.note().isEmpty()) {
            json.writeStringField("note", block.note());
        }
        if (block.openEnded()) {
            json.writeBooleanField("openEnded", true);
        }
        Json.writeSize(json, "size", block.particulars().size());
        Json.writeNumber(json, "weight", block.particulars().weight());
        Json.writeText(json, "origin", block.origin());
        Json.writeText(json, "destination", block.destination());
        json.writeEndObject();
    }

    private static void writeClosures(JsonGenerator json, List<Closure> closures) throws IOException {
        if (closures.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("closures");
        for (Closure closure : closures) {
            json.writeStartObject();
            Json.writeCell(json, "cell", closure.cell());
            json.writeNumberField("first", closure.first());
            json.writeNumberField("last", closure.last());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
