package blockyard.store;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import blockyard.record.saved.StorageFailure;
import blockyard.yard.Refusal;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;

/** Copying the stored data out and back in. */
public final class Backups {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HHmmss.SSS'Z'").withZone(ZoneOffset.UTC);

    private Backups() {}

    /** If a server holds the folder, it is asked to make the backup. An older backup is replaced; no other file is. */
    public static void save(Path data, Path file) {
        Refusal.unless(Files.exists(DataFolder.databaseIn(data)), "server.backup.noData", data.toAbsolutePath());
        try {
            Refusal.unless(
                    Files.notExists(file)
                            || (Files.isRegularFile(file) && (Files.size(file) == 0 || BackupFile.looksLikeOne(file))),
                    "server.backup.inTheWay",
                    file);
            // Beside its final place, because a rename is atomic only within one file system.
            Path unfinished = Files.createTempFile(file.toAbsolutePath().resolveSibling(""), ".blockyard-", ".part");
            try {
                fill(unfinished, data);
                DataFolder.publish(unfinished, file);
            } finally {
                Files.deleteIfExists(unfinished);
            }
        } catch (IOException | SQLException | JdbiException fault) {
            throw new Refusal("server.backup.failed", file, StorageFailure.causeOf(fault));
        }
    }

    /**
     * Builds a database from a backup, and puts it in place only when it is whole.
     *
     * @param replace whether data that is there already may give way
     * @return where that data has been kept
     */
    public static Optional<Path> restore(Path file, Path data, boolean replace) {
        Refusal.unless(Files.isReadable(file), "server.restore.unreadable", file);
        Refusal.unless(BackupFile.looksLikeOne(file), "server.restore.notABackup", file);
        try (DataFolder folder = DataFolder.claim(data)) {
            boolean occupied = holdsData(folder.database());
            Refusal.unless(replace || !occupied, "server.restore.occupied", data.toAbsolutePath());
            Path rebuilt = folder.unfinished(DatabaseFile.SUFFIX);
            try {
                rebuild(file, new DatabaseFile(rebuilt));
                Optional<Path> kept = occupied ? Optional.of(setAside(folder)) : Optional.empty();
                folder.restoreFrom(rebuilt);
                return kept;
            } finally {
                Files.deleteIfExists(rebuilt);
            }
        } catch (IOException unwritable) {
            throw DataFolder.unwritable(data, unwritable);
        }
    }

    /** For a backup within the folder that this process holds. */
    static void write(DataFolder folder, Path file) throws IOException {
        Path unfinished = folder.unfinished(BackupFile.SUFFIX);
        try {
            BackupFile.write(folder.database(), unfinished);
            DataFolder.publish(unfinished, file);
        } catch (SQLException | JdbiException fault) {
            throw new IOException(fault);
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    /** A file that cannot be opened may hold data too. */
    static boolean holdsData(DatabaseFile file) {
        if (!file.exists()) {
            return false;
        }
        try (Handle database = file.connect()) {
            return !Table.allEmpty(database);
        } catch (JdbiException damaged) {
            return true;
        }
    }

    static String stamp() {
        return STAMP.format(Instant.now());
    }

    private static void fill(Path file, Path data) throws IOException, SQLException {
        Optional<DataFolder> free = DataFolder.claimIfFree(data);
        if (free.isPresent()) {
            try (DataFolder folder = free.get()) {
                BackupFile.write(folder.database(), file);
            }
            return;
        }
        try (OutputStream copy = Files.newOutputStream(file)) {
            BackupRequest.place(data).await(copy);
        }
    }

    private static void rebuild(Path backup, DatabaseFile target) {
        try {
            BackupFile.read(backup, target);
            Migrations.apply(target, Migrations.LATEST);
        } catch (IOException | SQLException | JdbiException | FlywayException fault) {
            throw new Refusal("server.restore.failed", backup, StorageFailure.causeOf(fault));
        }
    }

    /** As a plain copy, because a damaged database cannot be backed up. */
    private static Path setAside(DataFolder folder) throws IOException {
        Path kept = folder.backups().resolve("before-restore-" + stamp() + DatabaseFile.SUFFIX);
        DataFolder.publish(Files.copy(folder.database().path(), folder.unfinished(""), REPLACE_EXISTING), kept);
        return kept;
    }
}
