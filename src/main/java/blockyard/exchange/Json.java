package blockyard.exchange;

import blockyard.yard.Cell;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Size;
import blockyard.yard.Span;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads and writes JSON documents within fixed limits, and turns every fault into a refusal that names the place. */
public final class Json {
    private static final int MAX_DEPTH = 20;

    /** Tokens that may be held as a tree at once. It is what the largest site takes, with its lots and distances. */
    private static final int MAX_TOKENS = 300_000;

    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build());

    /** Writes the fields of an object. */
    interface Fields {
        void writeTo(JsonGenerator json) throws IOException;
    }

    /** Writes one item of a list. */
    interface Item<T> {
        void write(T item) throws IOException;
    }

    private Json() {}

    /** Reads a small object, such as the body of a request. */
    public static JsonValue read(byte[] bytes) {
        return read(bytes, "", item -> {});
    }

    /** For a request whose every field is optional, so that no body at all will do. */
    public static JsonValue readOrEmpty(byte[] bytes) {
        return bytes.length == 0 ? new JsonValue(MAPPER.createObjectNode(), "") : read(bytes);
    }

    /**
     * Reads an object with one long list. The list's items are handed over one by one and it is left empty in the
     * result, so that memory holds one copy of the data, not two.
     */
    static JsonValue read(byte[] bytes, String list, Consumer<JsonValue> eachItem) {
        try (BoundedParser parser = new BoundedParser(MAPPER.createParser(bytes), MAX_TOKENS)) {
            try {
                return readObject(parser, list, eachItem);
            } catch (StreamConstraintsException tooMuch) {
                throw new Refusal("json.tooComplex", parser.currentLocation().getLineNr(), MAX_DEPTH);
            } catch (IOException malformed) {
                JsonLocation place = parser.currentLocation();
                throw new Refusal("json.malformed", place.getLineNr(), place.getColumnNr());
            }
        } catch (IOException unknownEncoding) {
            throw new Refusal("json.malformed", 1, 1);
        }
    }

    private static JsonValue readObject(BoundedParser parser, String list, Consumer<JsonValue> eachItem)
            throws IOException {
        Refusal.unless(parser.nextToken() == JsonToken.START_OBJECT, "json.notAnObject");
        ObjectNode object = MAPPER.createObjectNode();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            if (parser.nextToken() == JsonToken.START_ARRAY && name.equals(list)) {
                object.putArray(name);
                for (int number = 1; parser.nextToken() != JsonToken.END_ARRAY; number++) {
                    eachItem.accept(new JsonValue(MAPPER.readTree(parser), list + " #" + number));
                    parser.renew();
                }
            } else {
                object.set(name, MAPPER.readTree(parser));
            }
        }
        Refusal.unless(
                parser.nextToken() == null,
                "json.trailing",
                parser.currentLocation().getLineNr());
        return new JsonValue(object, "");
    }

    static String write(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = MAPPER.createGenerator(text)) {
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return text.toString();
    }

    static void writeText(JsonGenerator json, String field, @Nullable String text) throws IOException {
        if (text != null) {
            json.writeStringField(field, text);
        }
    }

    static void writeNumber(JsonGenerator json, String field, @Nullable Double number) throws IOException {
        if (number != null) {
            json.writeFieldName(field);
            writeNumber(json, number);
        }
    }

    static void writeSize(JsonGenerator json, String field, @Nullable Size size) throws IOException {
        if (size != null) {
            json.writeArrayFieldStart(field);
            writeNumber(json, size.length());
            writeNumber(json, size.width());
            json.writeEndArray();
        }
    }

    /** As people write it: 20, not 20.0. */
    private static void writeNumber(JsonGenerator json, double number) throws IOException {
        json.writeNumber(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }

    static void writeCell(JsonGenerator json, String field, @Nullable Cell cell) throws IOException {
        if (cell != null) {
            json.writeFieldName(field);
            writeCell(json, cell);
        }
    }

    static void writeCell(JsonGenerator json, Cell cell) throws IOException {
        json.writeStartArray();
        json.writeNumber(cell.row());
        json.writeNumber(cell.column());
        if (!cell.yard().isEmpty()) {
            json.writeString(cell.yard());
        }
        json.writeEndArray();
    }

    /** A place as two fields. A span of one cell is left out. */
    static void writePlace(JsonGenerator json, String cellField, String spanField, @Nullable Place place)
            throws IOException {
        if (place != null) {
            writeCell(json, cellField, place.cell());
            if (!place.span().equals(Span.ONE)) {
                json.writeFieldName(spanField);
                json.writeArray(new int[] {place.span().rows(), place.span().columns()}, 0, 2);
            }
        }
    }

    /** A list that is left out if it is empty. */
    static <T> void writeList(JsonGenerator json, String field, Collection<T> items, Item<T> writer)
            throws IOException {
        if (!items.isEmpty()) {
            json.writeArrayFieldStart(field);
            for (T item : items) {
                writer.write(item);
            }
            json.writeEndArray();
        }
    }
}
