package blockyard.store;

import blockyard.yard.Refusal;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jdbi.v3.core.Handle;

/**
 * The format of a backup: every row of every table as JSON, compressed with gzip. It holds no SQL and nothing of H2's
 * own, so any later release can read it; the tables are made again by the migrations.
 *
 * <pre>{"blockyardBackup": 1, "schema": 3,
 *  "tables": {"LINK": [{"TOKEN": "…", "SCENARIO_ID": "1"}, …], …},
 *  "sequences": {"RECORD_REVISION": 12}}</pre>
 *
 * A value is null, or its SQL text, or Base64 in a binary column. Rows are streamed, so size does not matter.
 */
final class BackupFile {
    static final String SUFFIX = ".json.gz";

    private static final String MARK = "blockyardBackup";
    private static final int FORMAT = 1;
    private static final Set<Integer> BINARY = Set.of(Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB);
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private BackupFile() {}

    /** Writes the database as it is at one instant, without holding up its writers. */
    static void write(DatabaseFile source, Path file) throws IOException, SQLException {
        try (Handle database = source.connect();
                JsonGenerator json = JSON.createGenerator(new GZIPOutputStream(Files.newOutputStream(file)))) {
            database.execute("SET LAZY_QUERY_EXECUTION TRUE");
            database.execute("SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL SNAPSHOT");
            database.begin();
            try {
                json.writeStartObject();
                json.writeNumberField(MARK, FORMAT);
                json.writeNumberField("schema", Migrations.versionOf(database));
                json.writeObjectFieldStart("tables");
                for (Table table : Table.in(database)) {
                    writeRows(database, table, json);
                }
                json.writeEndObject();
                // After the rows, so that no row holds a number that is still to be given out.
                json.writeObjectFieldStart("sequences");
                for (Sequence sequence : Sequence.in(database)) {
                    json.writeNumberField(sequence.name(), sequence.next());
                }
                json.writeEndObject();
                json.writeEndObject();
            } finally {
                database.rollback();
            }
        }
    }

    /** Fills an empty file with the database of the backup, in the schema that it had then. */
    static void read(Path file, DatabaseFile target) throws IOException, SQLException {
        try (InputStream bytes = Files.newInputStream(file);
                JsonParser json = JSON.createParser(new GZIPInputStream(bytes));
                Handle database = target.connect()) {
            expect(json, JsonToken.START_OBJECT);
            Refusal.unless(number(json, MARK) == FORMAT, "server.backup.newerFormat", file);
            long schema = number(json, "schema");
            Migrations.requireKnown(schema, file);
            Migrations.apply(target, (int) schema);
            // The rows are those of one instant, so they agree once all are in, in whatever order they come.
            database.execute("SET REFERENTIAL_INTEGRITY FALSE");
            expectField(json, "tables");
            expect(json, JsonToken.START_OBJECT);
            for (Table table : Table.in(database)) {
                readRows(json, table, database);
            }
            expect(json, JsonToken.END_OBJECT);
            expectField(json, "sequences");
            expect(json, JsonToken.START_OBJECT);
            for (Sequence sequence : Sequence.in(database)) {
                sequence.restart(database, number(json, sequence.name()));
            }
            expect(json, JsonToken.END_OBJECT);
            expect(json, JsonToken.END_OBJECT);
            // Only at the end of the stream does gzip compare its checksum.
            require(json, json.nextToken() == null);
            database.execute("SET REFERENTIAL_INTEGRITY TRUE");
        }
    }

    /** Judges by the first few bytes. */
    static boolean looksLikeOne(Path file) {
        try (InputStream bytes = Files.newInputStream(file);
                JsonParser json = JSON.createParser(new GZIPInputStream(bytes))) {
            return json.nextToken() == JsonToken.START_OBJECT && MARK.equals(json.nextFieldName());
        } catch (IOException somethingElse) {
            return false;
        }
    }

    private static void writeRows(Handle database, Table table, JsonGenerator json) throws IOException, SQLException {
        json.writeArrayFieldStart(table.name());
        try (Statement query = database.getConnection().createStatement();
                ResultSet row = query.executeQuery(table.select())) {
            while (row.next()) {
                json.writeStartObject();
                for (int column = 1; column <= table.columns().size(); column++) {
                    json.writeFieldName(table.columns().get(column - 1));
                    if (!BINARY.contains(row.getMetaData().getColumnType(column))) {
                        json.writeString(row.getString(column));
                    } else if (row.getBytes(column) == null) {
                        json.writeNull();
                    } else {
                        json.writeBinary(row.getBytes(column));
                    }
                }
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private static void readRows(JsonParser json, Table table, Handle database) throws IOException, SQLException {
        expectField(json, table.name());
        expect(json, JsonToken.START_ARRAY);
        table.clear(database);
        database.begin();
        try (PreparedStatement insert = database.getConnection().prepareStatement(table.insert())) {
            while (json.nextToken() == JsonToken.START_OBJECT) {
                for (int column = 1; column <= table.columns().size(); column++) {
                    expectField(json, table.columns().get(column - 1));
                    if (json.nextToken() == JsonToken.VALUE_NULL) {
                        insert.setObject(column, null);
                    } else if (BINARY.contains(insert.getParameterMetaData().getParameterType(column))) {
                        insert.setBytes(column, json.getBinaryValue());
                    } else {
                        insert.setString(column, json.getText());
                    }
                }
                expect(json, JsonToken.END_OBJECT);
                insert.execute();
            }
        } finally {
            database.commit();
        }
        table.countOnFromLastRow(database);
    }

    private static long number(JsonParser json, String field) throws IOException {
        expectField(json, field);
        expect(json, JsonToken.VALUE_NUMBER_INT);
        return json.getLongValue();
    }

    private static void expectField(JsonParser json, String field) throws IOException {
        require(json, field.equals(json.nextFieldName()));
    }

    private static void expect(JsonParser json, JsonToken token) throws IOException {
        require(json, json.nextToken() == token);
    }

    private static void require(JsonParser json, boolean asWritten) throws JsonParseException {
        if (!asWritten) {
            throw new JsonParseException(json, "Unexpected content");
        }
    }
}
