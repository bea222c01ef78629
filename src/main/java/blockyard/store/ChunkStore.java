package blockyard.store;

import blockyard.record.saved.StorageFailure;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.sql.SQLException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.RandomAccessStore;
import org.jdbi.v3.core.Handle;

/**
 * The layer under H2's SQL, which writes each commit as a chunk somewhere in the file. We need two things of it that
 * no statement offers. {@code DatabaseTest} fails without either, so it tells whether a new H2 still needs them.
 */
final class ChunkStore {
    private static final int COMPACT_BELOW_PERCENT = 80;
    private static final int COMPACT_BYTES = 1 << 20;
    /** One commit can write several chunks before a sync. None of them may overwrite what the synced state needs. */
    private static final int VERSIONS_TO_KEEP = 20;

    private static final Method WRITE_HEADER = headerWriter();

    private final MVStore store;

    ChunkStore(Handle handle) {
        try {
            var session = (SessionLocal)
                    handle.getConnection().unwrap(JdbcConnection.class).getSession();
            this.store = session.getDatabase().getStore().getMvStore();
            store.setVersionsToKeep(VERSIONS_TO_KEEP);
        } catch (SQLException closed) {
            throw new StorageFailure(closed);
        }
    }

    /**
     * H2 reclaims half-empty chunks on the background thread that {@code WRITE_DELAY=0} turns off. Without this, small
     * commits grow the file to about seven times its content.
     */
    void compact() {
        store.compact(COMPACT_BELOW_PERCENT, COMPACT_BYTES);
    }

    /**
     * After a crash, H2 looks for the newest chunk by a trail of guesses that starts at the file's header. In 2.5.252
     * the trail breaks once space is being reused, and commits that are safely in the file are never found. A header
     * that names the newest chunk needs no trail. That chunk must have been synced first.
     */
    void pointHeaderAtNewestChunk() {
        store.executeFilestoreOperation(() -> {
            try {
                WRITE_HEADER.invoke(store.getFileStore());
            } catch (InvocationTargetException failed) {
                throw failed.getCause() instanceof MVStoreException disk ? disk : new IllegalStateException(failed);
            } catch (IllegalAccessException refused) {
                throw new LinkageError("H2 does not let its header be written", refused);
            }
        });
        store.sync();
    }

    private static Method headerWriter() {
        try {
            Method method = RandomAccessStore.class.getDeclaredMethod("writeStoreHeader");
            method.setAccessible(true);
            return method;
        } catch (NoSuchMethodException changed) {
            throw new LinkageError("This version of H2 writes its header differently", changed);
        }
    }
}
