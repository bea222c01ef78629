package blockyard.store;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** A table as the database itself describes it, so that a backup covers whatever a migration adds. */
record Table(String name, List<String> columns, List<String> identities) {
    static List<Table> in(Handle database) {
        String tables = """
                SELECT table_name FROM information_schema.tables
                WHERE table_schema = 'PUBLIC' AND table_type = 'BASE TABLE' AND table_name <> ? ORDER BY 1""";
        return database.select(tables, Migrations.HISTORY).mapTo(String.class).list().stream()
                .map(name -> new Table(
                        name,
                        columns(database, name, "is_generated = 'NEVER'"),
                        columns(database, name, "is_identity = 'YES'")))
                .toList();
    }

    static boolean allEmpty(Handle database) {
        return in(database).stream()
                .allMatch(table -> database.select("SELECT 1 FROM " + quoted(table.name) + " LIMIT 1")
                        .mapTo(int.class)
                        .findOne()
                        .isEmpty());
    }

    String select() {
        return "SELECT " + columnList() + " FROM " + quoted(name);
    }

    String insert() {
        String places = String.join(", ", Collections.nCopies(columns.size(), "?"));
        return "INSERT INTO %s (%s) OVERRIDING SYSTEM VALUE VALUES (%s)".formatted(quoted(name), columnList(), places);
    }

    void clear(Handle database) {
        database.execute("DELETE FROM " + quoted(name));
    }

    /** Rows that came with their own ids have not moved the counters on. */
    void countOnFromLastRow(Handle database) {
        for (String column : identities) {
            database.execute("ALTER TABLE %1$s ALTER %2$s RESTART WITH (SELECT COALESCE(MAX(%2$s), 0) + 1 FROM %1$s)"
                    .formatted(quoted(name), quoted(column)));
        }
    }

    private String columnList() {
        return columns.stream().map(Table::quoted).collect(joining(", "));
    }

    private static List<String> columns(Handle database, String table, String condition) {
        String query = "SELECT column_name FROM information_schema.columns WHERE table_schema = 'PUBLIC'"
                + " AND table_name = ? AND " + condition + " ORDER BY ordinal_position";
        return database.select(query, table).mapTo(String.class).list();
    }

    private static String quoted(String name) {
        return '"' + name + '"';
    }
}
