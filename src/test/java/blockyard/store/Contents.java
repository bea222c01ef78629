package blockyard.store;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jdbi.v3.core.mapper.RowMapper;

/** The rows of each table, as text that can be compared. */
public record Contents(Map<String, List<String>> tables) {
    private static final RowMapper<String> AS_TEXT = (row, context) -> {
        StringJoiner text = new StringJoiner(" | ");
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            text.add(
                    row.getObject(column) instanceof byte[] bytes
                            ? HexFormat.of().formatHex(bytes)
                            : row.getString(column));
        }
        return text.toString();
    };

    public static Contents of(Database database) {
        return database.read(handle -> {
            Map<String, List<String>> tables = new TreeMap<>();
            for (Table table : Table.in(handle)) {
                List<String> rows = handle.select(table.select()).map(AS_TEXT).list();
                tables.put(table.name(), rows.stream().sorted().toList());
            }
            return new Contents(tables);
        });
    }

    public static Contents in(Path folder) {
        try (Database database = Database.open(folder)) {
            return of(database);
        }
    }

    /** The names of the tables that differ. */
    public List<String> changedSince(Contents before) {
        return tables.keySet().stream()
                .filter(name -> !tables.get(name).equals(before.tables.get(name)))
                .toList();
    }
}
