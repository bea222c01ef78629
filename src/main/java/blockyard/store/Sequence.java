package blockyard.store;

import java.util.List;
import org.jdbi.v3.core.Handle;

/** A counter that belongs to no one table. */
record Sequence(String name, long next) {
    static List<Sequence> in(Handle database) {
        String query = """
                SELECT sequence_name, base_value FROM information_schema.sequences
                WHERE sequence_schema = 'PUBLIC' ORDER BY 1""";
        return database.select(query)
                .map((row, context) -> new Sequence(row.getString(1), row.getLong(2)))
                .list();
    }

    void restart(Handle database, long from) {
        database.execute("ALTER SEQUENCE \"" + name + "\" RESTART WITH " + from);
    }
}
