package blockyard.store;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import blockyard.record.saved.StorageFailure;
import blockyard.yard.Refusal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.StreamSupport;

/** The folder that holds all that is stored. One process at a time holds it; the system frees it if that one dies. */
public final class DataFolder implements AutoCloseable {
    private static final String UNFINISHED = "unfinished-";

    /** Closing any channel to a file drops the process's lock on it, so a second claim must not even open one. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel lock;
    private final Receipts receipts;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
        this.receipts = new Receipts(path);
    }

    /** Creates the folder if need be. */
    static DataFolder claim(Path path) {
        return claimIfFree(path).orElseThrow(() -> new Refusal("server.folder.inUse", path.toAbsolutePath()));
    }

    static Optional<DataFolder> claimIfFree(Path given) {
        // A semicolon would end the file's name in H2's address.
        Refusal.unless(!given.toAbsolutePath().toString().contains(";"), "server.folder.semicolon", given);
        try {
            Files.createDirectories(backupsIn(given));
            Path path = given.toRealPath();
            syncNameOf(path);
            return HELD.add(path) ? lock(path) : Optional.empty();
        } catch (IOException unwritable) {
            throw unwritable(given, unwritable);
        }
    }

    private static Optional<DataFolder> lock(Path path) throws IOException {
        DataFolder folder;
        try {
            folder = new DataFolder(path, FileChannel.open(path.resolve("blockyard.lock"), CREATE, WRITE));
        } catch (IOException unwritable) {
            HELD.remove(path);
            throw unwritable;
        }
        try {
            if (folder.lock.tryLock() == null) {
                folder.close();
                return Optional.empty();
            }
            for (Path leftByACrash : list(path, UNFINISHED + "*")) {
                Files.delete(leftByACrash);
            }
            new Recovery(folder).run();
            return Optional.of(folder);
        } catch (IOException | RuntimeException failed) {
            folder.close();
            throw failed;
        }
    }

    static Path databaseIn(Path folder) {
        return folder.resolve("blockyard" + DatabaseFile.SUFFIX);
    }

    static Path backupsIn(Path folder) {
        return folder.resolve("backups");
    }

    DatabaseFile database() {
        return new DatabaseFile(databaseIn(path));
    }

    Path backups() {
        return backupsIn(path);
    }

    Receipts receipts() {
        return receipts;
    }

    /** Puts a finished file in the place of the database, which nothing may have open. */
    void replaceDatabase(Path finished) throws IOException {
        receipts.forget();
        publish(finished, databaseIn(path));
    }

    /** Whoever restores a backup has chosen its age, so no loss remains to be reported. */
    void restoreFrom(Path finished) throws IOException {
        replaceDatabase(finished);
        receipts.dismissLoss();
    }

    /** A random text that is made once and is known to this installation alone. */
    public String secret() {
        Path file = path.resolve("blockyard.secret");
        try {
            if (Files.notExists(file)) {
                publish(Files.writeString(unfinished(""), Tokens.fresh()), file);
            }
            return Files.readString(file);
        } catch (IOException unwritable) {
            throw unwritable(path, unwritable);
        }
    }

    /** An empty file that only its owner can read, to be filled and then published. */
    Path unfinished(String suffix) throws IOException {
        return unfinishedIn(path, suffix);
    }

    static Path unfinishedIn(Path folder, String suffix) throws IOException {
        return Files.createTempFile(folder, UNFINISHED, suffix);
    }

    static boolean isUnfinished(Path file) {
        return file.getFileName().toString().startsWith(UNFINISHED);
    }

    /** Gives a file its real name. Whenever the power fails, that name has the old content or the new, whole. */
    static void publish(Path finished, Path name) throws IOException {
        try (FileChannel file = FileChannel.open(finished, WRITE)) {
            file.force(true);
        }
        Files.move(finished, name, ATOMIC_MOVE);
        syncNameOf(name);
    }

    static void syncNameOf(Path file) throws IOException {
        try (FileChannel directory = FileChannel.open(file.toAbsolutePath().resolveSibling(""), READ)) {
            directory.force(true);
        } catch (FileSystemException notOnWindows) {
            // There a directory cannot be opened, and its file system journals the new name.
        }
    }

    /** In the order of their names. */
    static List<Path> list(Path directory, String glob) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, glob)) {
            return StreamSupport.stream(files.spliterator(), false).sorted().toList();
        }
    }

    static Refusal unwritable(Path place, Exception fault) {
        return new Refusal("server.unwritable", place.toAbsolutePath(), StorageFailure.causeOf(fault));
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException fault) {
            throw new StorageFailure(fault);
        } finally {
            HELD.remove(path);
        }
    }
}
