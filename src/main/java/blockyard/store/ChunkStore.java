package blockyard.store;

import blockyard.record.saved.StorageFailure;
import java.sql.SQLException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jdbi.v3.core.Handle;

/** The layer under H2's SQL, which writes each commit as a chunk somewhere in the file. No statement reaches it. */
final class ChunkStore {
    private static final int COMPACT_BELOW_PERCENT = 80;
    private static final int COMPACT_BYTES = 1 << 20;

    private final MVStore store;

    ChunkStore(Handle handle) {
        try {
            var session = (SessionLocal)
                    handle.getConnection().unwrap(JdbcConnection.class).getSession();
            this.store = session.getDatabase().getStore().getMvStore();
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

    /** The version of the newest chunk in the file. It grows with every commit. */
    long version() {
        return store.getFileStore().lastChunkVersion();
    }
}
