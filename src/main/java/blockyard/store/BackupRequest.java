package blockyard.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * How the {@code backup} command asks a running server, which alone can open the database. It leaves a file among the
 * backups and waits for the answer beside it. So whoever may write the data folder may ask, and no port is opened.
 */
record BackupRequest(Path file) {
    private static final String SUFFIX = ".request";
    private static final Duration POLL = Duration.ofMillis(100);

    static BackupRequest place(Path data) throws IOException {
        return new BackupRequest(Files.createTempFile(DataFolder.backupsIn(data), "", SUFFIX));
    }

    static List<BackupRequest> waitingIn(DataFolder folder) throws IOException {
        if (!Files.isDirectory(folder.backups())) {
            return List.of();
        }
        return DataFolder.list(folder.backups(), "*" + SUFFIX).stream()
                .map(BackupRequest::new)
                .toList();
    }

    /** The server's part. The request is removed in any case, so one without an answer has failed. */
    void answer(DataFolder folder) throws IOException {
        try {
            Backups.write(folder, answerFile());
        } finally {
            Files.deleteIfExists(file);
        }
    }

    /** The command's part. If the holder of the folder ends without answering, the command answers itself. */
    void await(OutputStream destination) throws IOException {
        try {
            while (Files.exists(file)) {
                LockSupport.parkNanos(POLL.toNanos());
                Optional<DataFolder> freed = DataFolder.claimIfFree(file.resolveSibling(".."));
                if (freed.isPresent()) {
                    try (DataFolder folder = freed.get()) {
                        answer(folder);
                    }
                }
            }
            if (Files.notExists(answerFile())) {
                throw new IOException("The running server could not make it; its log says why");
            }
            Files.copy(answerFile(), destination);
        } finally {
            Files.deleteIfExists(file);
            Files.deleteIfExists(answerFile());
        }
    }

    private Path answerFile() {
        return file.resolveSibling(file.getFileName() + BackupFile.SUFFIX);
    }
}
