package blockyard.store;

import blockyard.record.saved.StorageFailure;
import blockyard.yard.Refusal;
import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLSyntaxErrorException;
import java.time.Duration;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.h2.mvstore.MVStoreException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/** The one H2 file. Writers take turns, and a write returns only once it is on disk. Readers wait for no writer. */
public final class Database implements AutoCloseable {
    private static final int CONNECTIONS = 16;
    private static final Duration WAIT_FOR_CONNECTION = Duration.ofSeconds(5);
    private static final int WRITES_PER_COMPACTION = 100;

    private final DataFolder folder;
    private final HikariDataSource connections;
    private final Jdbi jdbi;
    private final ReentrantLock writer = new ReentrantLock(true);
    private long writes;

    /** Null once a write has succeeded since. */
    private volatile @Nullable StorageFailure lastFailure;

    private Database(DataFolder folder) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(folder.database().url());
        config.setMaximumPoolSize(CONNECTIONS);
        config.setConnectionTimeout(WAIT_FOR_CONNECTION.toMillis());
        config.setMaxLifetime(0);
        this.folder = folder;
        this.connections = new HikariDataSource(config);
        this.jdbi = Jdbi.create(connections);
    }

    /** Opens or creates the database in a folder, and migrates it to this release. The folder is held until closing. */
    public static Database open(Path path) {
        DataFolder folder = DataFolder.claim(path);
        try {
            if (!folder.database().exists()) {
                folder.receipts().compareWithNoDatabase();
                Migrations.create(folder);
            }
            folder.receipts().remindOfLoss();
            int version;
            try (Handle first = folder.database().connect()) {
                version = Migrations.versionOf(first);
                if (version == Migrations.LATEST) {
                    return new Database(folder);
                }
            }
            Migrations.requireKnown(version, folder.database().path());
            Migrations.upgrade(folder, version);
            return new Database(folder);
        } catch (IOException | RuntimeException fault) {
            folder.close();
            throw fault instanceof Refusal refusal
                    ? refusal
                    : new Refusal("server.database.unusable", folder.database().path(), StorageFailure.causeOf(fault));
        }
    }

    public DataFolder folder() {
        return folder;
    }

    /** Runs several writes, of any stores, as one: all of them happen or none does. */
    public <T> T atomically(Supplier<T> writes) {
        return write(handle -> writes.get());
    }

    /**
     * Returns if it can be read and written. After a failure, only a write that succeeds proves that.
     *
     * @throws StorageFailure otherwise
     */
    public void check() {
        read(Migrations::versionOf);
        StorageFailure failure = lastFailure;
        if (failure == null) {
            return;
        }
        if (!writer.tryLock()) {
            throw failure;
        }
        try {
            read(handle -> {
                handle.execute("UPDATE \"" + Migrations.HISTORY + "\" SET \"success\" = \"success\"");
                forceToDisk(handle);
                return true;
            });
        } finally {
            writer.unlock();
        }
    }

    /** Whether it has been found older than a write that it acknowledged, and the operator has yet to deal with it. */
    public boolean lostData() {
        return folder.receipts().lossReported();
    }

    <T extends @Nullable Object> T read(Function<Handle, T> query) {
        try {
            return jdbi.withHandle(query::apply);
        } catch (JdbiException | MVStoreException fault) {
            throw diagnose(fault);
        }
    }

    /** A write within another joins its transaction. */
    <T> T write(Function<Handle, T> update) {
        writer.lock();
        try {
            return read(handle -> {
                T result = handle.inTransaction(update::apply);
                if (writer.getHoldCount() == 1) {
                    forceToDisk(handle);
                }
                return result;
            });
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
        writer.lock();
        try {
            connections.close();
            folder.close();
        } finally {
            writer.unlock();
        }
    }

    private void forceToDisk(Handle handle) {
        ChunkStore chunks = new ChunkStore(handle);
        if (++writes % WRITES_PER_COMPACTION == 0) {
            chunks.compact();
        }
        handle.execute("CHECKPOINT SYNC");
        folder.receipts().issue(chunks.version());
        lastFailure = null;
    }

    /** H2 gives up on a file after a failed write. Once no connection to it is left, the next one opens it afresh. */
    private RuntimeException diagnose(RuntimeException fault) {
        Throwable cause = fault.getCause();
        if (cause instanceof SQLSyntaxErrorException
                || cause instanceof SQLDataException
                || cause instanceof SQLIntegrityConstraintViolationException
                || !(cause instanceof SQLException || fault instanceof MVStoreException)) {
            return fault;
        }
        StorageFailure failure = new StorageFailure(fault);
        lastFailure = failure;
        connections.getHikariPoolMXBean().softEvictConnections();
        return failure;
    }
}
