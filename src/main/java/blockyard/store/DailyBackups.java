package blockyard.store;

import blockyard.record.saved.StorageFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The backups that a running server makes: one for each day, and any that the {@code backup} command asks for. */
public final class DailyBackups implements AutoCloseable {
    private static final String PREFIX = "daily-";
    private static final Duration LOOK_FOR_REQUESTS = Duration.ofMillis(500);
    private static final Duration LOOK_AT_THE_DATE = Duration.ofMinutes(1);
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(5);
    private static final Logger LOG = LoggerFactory.getLogger(DailyBackups.class);

    private interface Chore {
        void run() throws IOException;
    }

    private final DataFolder folder;
    private final int kept;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "backups"));
    private volatile boolean failing;

    /** Only the newest {@code kept} daily backups are kept. */
    public DailyBackups(DataFolder folder, int kept) {
        this.folder = folder;
        this.kept = kept;
    }

    public void start() {
        every(LOOK_AT_THE_DATE, () -> backUp(LocalDate.now(ZoneId.systemDefault())));
        every(LOOK_FOR_REQUESTS, () -> {
            for (BackupRequest request : BackupRequest.waitingIn(folder)) {
                request.answer(folder);
            }
        });
    }

    /** Whether today's backup has been tried and has not succeeded. */
    public boolean failing() {
        return failing;
    }

    /** An empty database is passed over: if data is ever lost, backups of nothing must not push out the good ones. */
    void backUp(LocalDate today) throws IOException {
        Path file = folder.backups().resolve(PREFIX + today + BackupFile.SUFFIX);
        if (Files.exists(file) || !Backups.holdsData(folder.database())) {
            return;
        }
        try {
            Files.createDirectories(folder.backups());
            Backups.write(folder, file);
        } finally {
            failing = !Files.exists(file);
        }
        LOG.info("Backed up to {}", file);
        // Today's is always kept: a clock that was once wrong may have left backups with later dates.
        List<Path> others = DataFolder.list(folder.backups(), PREFIX + "*" + BackupFile.SUFFIX).stream()
                .filter(other -> !other.equals(file))
                .toList();
        for (Path old : others.subList(0, Math.max(0, others.size() + 1 - kept))) {
            Files.delete(old);
        }
    }

    @Override
    public void close() {
        timer.shutdown();
        try {
            timer.awaitTermination(TIME_TO_STOP.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task catches everything, or it would never be run again.
    private void every(Duration pause, Chore chore) {
        Runnable task = () -> {
            try {
                chore.run();
            } catch (IOException | RuntimeException | OutOfMemoryError fault) {
                LOG.error("A backup failed: {}", StorageFailure.causeOf(fault));
            }
        };
        timer.scheduleWithFixedDelay(task, LOOK_FOR_REQUESTS.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
    }
}
