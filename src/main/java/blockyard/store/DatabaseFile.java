package blockyard.store;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** An H2 file, and the settings that it is opened with. */
record DatabaseFile(Path path) {
    static final String SUFFIX = ".mv.db";

    boolean exists() {
        return Files.exists(path);
    }

    /** The file's name in H2's file systems. An unfinished file needs no journal, since a crash discards it. */
    String name() {
        String plain = uninterruptible(path);
        return DataFolder.isUnfinished(path) ? plain : JournaledFilePath.over(plain);
    }

    /** An interrupt closes a Java file channel. H2's "retry" file system opens it again. */
    static String uninterruptible(Path file) {
        return "retry:" + file.toAbsolutePath();
    }

    String url() {
        String file = name();
        return String.join(
                ";",
                "jdbc:h2:" + file.substring(0, file.length() - SUFFIX.length()),
                // Otherwise H2 acknowledges a commit and leaves it to a background thread to write.
                "WRITE_DELAY=0",
                // A file that has vanished must not be replaced by an empty one unnoticed.
                "IFEXISTS=TRUE",
                // H2's own shutdown hook would close it under the last requests.
                "DB_CLOSE_ON_EXIT=FALSE",
                // Closing would otherwise move chunks about, just when an impatient kill is most likely.
                "MAX_COMPACT_TIME=0",
                // The trace file would quote statements, tokens included.
                "TRACE_LEVEL_FILE=0");
    }

    /** A connection outside the pool. The file stays open for as long as any connection does. */
    Handle connect() {
        return Jdbi.open(url());
    }
}
