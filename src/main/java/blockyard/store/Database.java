package blockyard.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The one H2 file. Writers take turns, and a write returns only once it is on disk. */
public final class Database implements AutoCloseable {
    private final HikariDataSource connections;
    private final Jdbi jdbi;
    private final ReentrantLock writer = new ReentrantLock(true);

    private Database(HikariDataSource connections) {
        this.connections = connections;
        this.jdbi = Jdbi.create(connections);
    }

    /** Opens or creates the database in a folder, and migrates it to this release. */
    public static Database open(Path folder) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl("jdbc:h2:file:" + folder.toAbsolutePath().resolve("blockyard")
                + ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE");
        HikariDataSource connections = new HikariDataSource(config);
        Flyway.configure().dataSource(connections).load().migrate();
        return new Database(connections);
    }

    /** Runs several writes, of any stores, as one: all of them happen or none does. */
    public <T> T atomically(Supplier<T> writes) {
        return write(handle -> writes.get());
    }

    <T extends @Nullable Object> T read(Function<Handle, T> query) {
        return jdbi.withHandle(query::apply);
    }

    /** A write within another joins its transaction. */
    <T> T write(Function<Handle, T> update) {
        writer.lock();
        try {
            T result = jdbi.inTransaction(update::apply);
            if (writer.getHoldCount() == 1) {
                jdbi.useHandle(handle -> handle.execute("CHECKPOINT SYNC"));
            }
            return result;
        } finally {
            writer.unlock();
        }
    }

    void update(Consumer<Handle> update) {
        write(handle -> {
            update.accept(handle);
            return true;
        });
    }

    @Override
    public void close() {
        connections.close();
    }
}
