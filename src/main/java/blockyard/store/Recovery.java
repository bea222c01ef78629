package blockyard.store;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Comparator.comparing;

import blockyard.record.saved.StorageFailure;
import com.fasterxml.jackson.core.JsonParseException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Looks at a database before anything writes to it. If the version that its header names is not whole, H2 silently
 * opens the first whole one that it meets, which may be weeks old. The journal rules that out, but a release without
 * one or a faulty disk can leave such a file. The best version in it is then sought, and any loss is reported.
 */
final class Recovery {
    /** Each costs a copy of the file. */
    private static final int MOST_CANDIDATES = 25;

    private static final Logger LOG = LoggerFactory.getLogger(Recovery.class);

    private final DataFolder folder;
    private final DatabaseFile database;

    Recovery(DataFolder folder) {
        this.folder = folder;
        this.database = folder.database();
    }

    /** A file that cannot be opened at all is left as it is, for its user to report or replace. */
    void run() throws IOException {
        if (!database.exists() || Files.size(database.path()) == 0) {
            return;
        }
        Optional<Long> opened = versionOpenedIn(database);
        Optional<StoreHeader> header = header();
        if (opened.isEmpty() || header.isEmpty()) {
            return;
        }
        long claimed = Math.max(opened.get(), header.get().version());
        folder.receipts().compareWith(claimed, Instant.ofEpochMilli(header.get().created()));
        if (opened.get() < claimed) {
            salvage(header.get(), opened.get());
        }
    }

    /** A loss is reported before its evidence is replaced. */
    private void salvage(StoreHeader header, long fallback) throws IOException {
        Path kept = folder.backups().resolve("before-recovery-" + Backups.stamp() + DatabaseFile.SUFFIX);
        DataFolder.publish(Files.copy(database.path(), folder.unfinished(""), REPLACE_EXISTING), kept);
        LOG.warn("Version {} of the database is damaged. The file is kept as {}", header.version(), kept);
        for (StoreHeader candidate : candidates(header, fallback)) {
            Optional<DatabaseFile> rebuilt = rebuildFrom(candidate);
            if (rebuilt.isPresent()) {
                reportIfOlder(candidate.version(), header);
                folder.replaceDatabase(rebuilt.get().path());
                LOG.warn("The database has been rebuilt from its version {}", candidate.version());
                return;
            }
        }
        reportIfOlder(fallback, header);
    }

    private void reportIfOlder(long version, StoreHeader header) throws IOException {
        if (version < header.version()) {
            folder.receipts()
                    .reportLoss("Its file is damaged. It was at version %s, and the newest that is whole is %s."
                            .formatted(header.version(), version));
        }
    }

    /**
     * A header for each chunk in the file. Those after the named one come first, since they hold all that was
     * acknowledged. Nearer ones come before further ones, which an earlier crash may have left behind.
     */
    private List<StoreHeader> candidates(StoreHeader header, long fallback) throws IOException {
        List<StoreHeader> candidates = new ArrayList<>();
        try (FileChannel file = FileChannel.open(database.path())) {
            for (long position = StoreHeader.BYTES; position < file.size(); position += StoreHeader.BLOCK) {
                header.naming(FileRanges.read(file, position, StoreHeader.BLOCK), position)
                        .filter(candidate -> candidate.version() >= fallback)
                        .ifPresent(candidates::add);
            }
        }
        return candidates.stream()
                .sorted(comparing((StoreHeader candidate) -> candidate.version() < header.version())
                        .thenComparingLong(candidate -> Math.abs(candidate.version() - header.version())))
                .limit(MOST_CANDIDATES)
                .toList();
    }

    private Optional<DatabaseFile> rebuildFrom(StoreHeader candidate) throws IOException {
        var copy = new DatabaseFile(folder.unfinished(DatabaseFile.SUFFIX));
        Path rows = folder.unfinished(BackupFile.SUFFIX);
        var rebuilt = new DatabaseFile(folder.unfinished(DatabaseFile.SUFFIX));
        try {
            Files.copy(database.path(), copy.path(), REPLACE_EXISTING);
            try (FileChannel file = FileChannel.open(copy.path(), WRITE)) {
                FileRanges.write(file, 0, candidate.blocks());
            }
            if (versionOpenedIn(copy).orElse(0L) >= candidate.version()) {
                BackupFile.write(copy, rows);
                BackupFile.read(rows, rebuilt);
                return Optional.of(rebuilt);
            }
        } catch (SQLException | JsonParseException | RuntimeException damaged) {
            LOG.warn("Version {} cannot be read: {}", candidate.version(), StorageFailure.causeOf(damaged));
        } finally {
            Files.delete(copy.path());
            Files.delete(rows);
        }
        Files.delete(rebuilt.path());
        return Optional.empty();
    }

    private Optional<StoreHeader> header() throws IOException {
        try (FileChannel file = FileChannel.open(database.path())) {
            return StoreHeader.in(file);
        }
    }

    private static Optional<Long> versionOpenedIn(DatabaseFile file) {
        try (MVStore store =
                new MVStore.Builder().fileName(file.name()).readOnly().open()) {
            return Optional.of(store.getFileStore().lastChunkVersion());
        } catch (MVStoreException unopenable) {
            return Optional.empty();
        }
    }
}
