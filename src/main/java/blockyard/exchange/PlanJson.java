package blockyard.exchange;

import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Score;
import blockyard.yard.Side;
import blockyard.yard.Slot;
import blockyard.yard.Steps;
import blockyard.yard.Window;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The plan format. */
public final class PlanJson {
    private static final int NEWEST_FORMAT = 2;

    private PlanJson() {}

    /** Reads a plan that this program wrote, and believes its score. */
    public static Plan read(byte[] bytes) {
        List<Move> moves = new ArrayList<>();
        List<Slot> roster = new ArrayList<>();
        JsonValue json = readEach(bytes, item -> {
            moves.add(move(item));
            slot(item).ifPresent(roster::add);
        });
        return new Plan(
                json.get("planner").text(),
                moves,
                score(json.get("score")),
                json.find("bound").map(JsonValue::integer).orElse(null),
                json.find("minutesBound").map(JsonValue::longInteger).orElse(null),
                json.find("windows").map(JsonValue::items).orElse(List.of()).stream()
                        .map(PlanJson::window)
                        .toList(),
                roster);
    }

    /** Reads the moves of anybody's plan, for the referee to judge. */
    public static List<Move> readMoves(byte[] bytes) {
        List<Move> moves = new ArrayList<>();
        readEach(bytes, item -> moves.add(move(item)));
        return moves;
    }

    /** Reads the slots of anybody's plan, up to the first move that has none. */
    public static List<Slot> readRoster(byte[] bytes) {
        List<Optional<Slot>> slots = new ArrayList<>();
        readEach(bytes, item -> slots.add(slot(item)));
        return slots.stream()
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    public static String write(Plan plan) {
        return Json.write(json -> {
            json.writeNumberField("format", plan.score().haul() == null ? 1 : 2);
            json.writeStringField("planner", plan.planner());
            writeMoves(json, plan.moves(), plan.roster());
            json.writeObjectFieldStart("score");
            writeScoreFields(json, plan.score());
            json.writeEndObject();
            if (plan.bound() != null) {
                json.writeNumberField("bound", plan.bound());
            }
            if (plan.minutesBound() != null) {
                json.writeNumberField("minutesBound", plan.minutesBound());
            }
            writeWindows(json, plan.windows());
        });
    }

    /** The counterpart of {@link #readMoves}. */
    public static String writeMoves(List<Move> moves) {
        return Json.write(json -> {
            json.writeNumberField("format", NEWEST_FORMAT);
            writeMoves(json, moves, List.of());
        });
    }

    public static String write(Score score) {
        return Json.write(json -> writeScoreFields(json, score));
    }

    /** The fields that give a move's steps. A move of straight runs has none. */
    public static Map<String, String> stepFields(Move move) {
        if (move.steps().isEmpty()) {
            return Map.of();
        }
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put(
                move.exit() == null ? "steps" : "exitSteps",
                letters(move.steps().fromSource()));
        fields.put("entrySteps", letters(move.steps().fromTarget()));
        fields.values().removeIf(String::isEmpty);
        return fields;
    }

    private static String letters(List<Side> steps) {
        return steps.stream().map(Side::name).collect(Collectors.joining());
    }

    private static JsonValue readEach(byte[] bytes, Consumer<JsonValue> eachMove) {
        JsonValue json = Json.read(bytes, "moves", eachMove);
        json.requireFormat(NEWEST_FORMAT);
        json.get("moves").items(); // Refuses a list that is missing, or is no list.
        return json;
    }

    /** Fields that do not apply to the kind of move are passed over. */
    private static Move move(JsonValue json) {
        Move.Kind kind = json.get("kind").oneOf(Move.Kind.values());
        Optional<JsonValue> outward =
                Optional.of(json).filter(any -> kind != Move.Kind.STORE && kind != Move.Kind.RETURN);
        Optional<JsonValue> inward =
                Optional.of(json).filter(any -> kind != Move.Kind.RETRIEVE && kind != Move.Kind.PARK);
        boolean inside = kind == Move.Kind.RELOCATE && json.find("exit").isEmpty();
        return new Move(
                json.get("period").integer(),
                kind,
                json.get("block").text(),
                outward.flatMap(move -> move.place("from", "fromSpan")).orElse(null),
                outward.flatMap(move -> move.find("exit")).map(JsonValue::side).orElse(null),
                inward.flatMap(move -> move.find("entry")).map(JsonValue::side).orElse(null),
                inward.flatMap(move -> move.place("to", "span")).orElse(null),
                new Steps(
                        steps(outward, inside ? "steps" : "exitSteps"),
                        inside ? List.of() : steps(inward, "entrySteps")));
    }

    private static List<Side> steps(Optional<JsonValue> move, String field) {
        return move.flatMap(json -> json.find(field)).map(JsonValue::steps).orElse(List.of());
    }

    private static Optional<Slot> slot(JsonValue move) {
        return move.find("by").flatMap(by -> move.find("start").map(start -> new Slot(by.text(), start.longInteger())));
    }

    private static Score score(JsonValue json) {
        return new Score(
                json.get("waiting").integer(),
                json.get("lifts").integer(),
                json.get("displaced").integer(),
                json.get("travel").longInteger(),
                json.find("metres")
                        .map(metres -> new Score.Haul(
                                metres.longInteger(), json.get("minutes").longInteger()))
                        .orElse(null),
                json.find("overtime")
                        .map(overtime -> new Score.FleetCost(
                                overtime.longInteger(), json.get("emptyMetres").longInteger()))
                        .orElse(null));
    }

    private static Window window(JsonValue json) {
        return new Window(
                json.get("first").integer(),
                json.get("last").integer(),
                json.get("objective").longInteger(),
                json.get("bound").longInteger(),
                json.get("outcome").oneOf(Window.Outcome.values()));
    }

    private static void writeMoves(JsonGenerator json, List<Move> moves, List<Slot> roster) throws IOException {
        json.writeArrayFieldStart("moves");
        for (int index = 0; index < moves.size(); index++) {
            writeMove(json, moves.get(index), roster.isEmpty() ? null : roster.get(index));
        }
        json.writeEndArray();
    }

    private static void writeMove(JsonGenerator json, Move move, @Nullable Slot slot) throws IOException {
        json.writeStartObject();
        json.writeNumberField("period", move.period());
        json.writeStringField("kind", move.kind().key());
        json.writeStringField("block", move.block());
        Json.writePlace(json, "from", "fromSpan", move.source());
        Json.writePlace(json, "to", "span", move.target());
        if (move.exit() != null) {
            json.writeStringField("exit", move.exit().name());
        }
        if (move.entry() != null) {
            json.writeStringField("entry", move.entry().name());
        }
        for (Map.Entry<String, String> field : stepFields(move).entrySet()) {
            json.writeStringField(field.getKey(), field.getValue());
        }
        if (slot != null) {
            json.writeStringField("by", slot.by());
            json.writeNumberField("start", slot.start());
        }
        json.writeEndObject();
    }

    private static void writeScoreFields(JsonGenerator json, Score score) throws IOException {
        json.writeNumberField("waiting", score.waiting());
        json.writeNumberField("lifts", score.lifts());
        json.writeNumberField("displaced", score.displaced());
        json.writeNumberField("travel", score.travel());
        if (score.haul() != null) {
            json.writeNumberField("metres", score.metres());
            json.writeNumberField("minutes", score.minutes());
        }
        if (score.fleet() != null) {
            json.writeNumberField("overtime", score.fleet().overtime());
            json.writeNumberField("emptyMetres", score.fleet().emptyMetres());
        }
    }

    private static void writeWindows(JsonGenerator json, List<Window> windows) throws IOException {
        if (windows.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("windows");
        for (Window window : windows) {
            json.writeStartObject();
            json.writeNumberField("first", window.first());
            json.writeNumberField("last", window.last());
            json.writeNumberField("objective", window.objective());
            json.writeNumberField("bound", window.bound());
            json.writeStringField("outcome", window.outcome().name().toLowerCase(Locale.ROOT));
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
