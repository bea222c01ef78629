package blockyard.exchange;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.DaysOff;
import blockyard.yard.Limits;
import blockyard.yard.Particulars;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import blockyard.yard.Size;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The scenario format. */
public final class ScenarioJson {
    private static final int NEWEST_FORMAT = 2;

    private ScenarioJson() {}

    public static Scenario read(byte[] bytes) {
        List<Block> blocks = new ArrayList<>();
        JsonValue json = Json.read(bytes, "blocks", item -> {
            Refusal.unless(blocks.size() < Limits.BLOCKS, "json.manyBlocks", Limits.BLOCKS);
            blocks.add(block(item));
        });
        json.requireFormat(NEWEST_FORMAT);

        Site site = SiteJson.read(json);
        json.get("blocks").items(); // Refuses a list that is missing, or is no list.
        return new Scenario(
                json.find("name").map(JsonValue::text).orElse(""),
                json.find("start").map(JsonValue::date).orElse(null),
                site,
                blocks.stream().map(block -> resolved(block, site)).toList(),
                json.list("closures", closure -> closure(closure, site)),
                daysOff(json));
    }

    public static String write(Scenario scenario) {
        return Json.write(json -> {
            json.writeNumberField("format", scenario.format());
            if (!scenario.name().isEmpty()) {
                json.writeStringField("name", scenario.name());
            }
            if (scenario.start() != null) {
                json.writeStringField("start", scenario.start().toString());
            }
            SiteJson.write(json, scenario.site());
            Stream<String> weekdays = scenario.daysOff().weekdays().stream().map(ScenarioJson::abbreviation);
            Json.writeList(
                    json,
                    "daysOff",
                    Stream.concat(weekdays, scenario.daysOff().dates().stream().map(LocalDate::toString))
                            .toList(),
                    json::writeString);
            json.writeArrayFieldStart("blocks");
            for (Block block : scenario.blocks()) {
                writeBlock(json, block);
            }
            json.writeEndArray();
            Json.writeList(json, "closures", scenario.closures(), closure -> writeClosure(json, closure));
        });
    }

    private static DaysOff daysOff(JsonValue scenario) {
        Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
        Set<LocalDate> dates = new HashSet<>();
        for (JsonValue day : scenario.list("daysOff", item -> item)) {
            Stream.of(DayOfWeek.values())
                    .filter(weekday -> abbreviation(weekday).equalsIgnoreCase(day.text()))
                    .findAny()
                    .ifPresentOrElse(weekdays::add, () -> dates.add(day.date("dayOff")));
        }
        return new DaysOff(weekdays, dates);
    }

    private static String abbreviation(DayOfWeek weekday) {
        return weekday.name().substring(0, 3);
    }

    /** Blocks may come before the yards in a file, so the name of the only yard is filled in afterwards. */
    private static Block resolved(Block block, Site site) {
        Block pinned = block.pin() == null ? block : block.pinnedTo(site.resolve(block.pin()));
        Place start = block.start();
        return start == null ? pinned : pinned.standingAt(new Place(site.resolve(start.cell()), start.span()));
    }

    private static Block block(JsonValue json) {
        String id = json.get("id").text();
        Place at = json.place("at", "span").orElse(null);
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

    /** The size, weight, shops and yards among the fields of a block. */
    public static Particulars particulars(JsonValue json) {
        Size size = json.find("size").map(JsonValue::size).orElse(null);
        Double weight = json.find("weight").map(JsonValue::number).orElse(null);
        String origin = json.find("origin").map(JsonValue::text).orElse(null);
        String destination = json.find("destination").map(JsonValue::text).orElse(null);
        return json.locating(
                () -> new Particulars(size, weight, origin, destination, json.list("yards", JsonValue::text)));
    }

    private static Closure closure(JsonValue json, Site site) {
        return new Closure(
                site.resolve(json.get("cell").cell()),
                json.get("first").integer(),
                json.get("last").integer());
    }

    private static void writeBlock(JsonGenerator json, Block block) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", block.id());
        Json.writePlace(json, "at", "span", block.start());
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
        Json.writeList(json, "yards", block.yards(), json::writeString);
        json.writeEndObject();
    }

    private static void writeClosure(JsonGenerator json, Closure closure) throws IOException {
        json.writeStartObject();
        Json.writeCell(json, "cell", closure.cell());
        json.writeNumberField("first", closure.first());
        json.writeNumberField("last", closure.last());
        json.writeEndObject();
    }
}
