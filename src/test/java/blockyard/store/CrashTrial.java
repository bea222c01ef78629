package blockyard.store;

import static org.awaitility.Awaitility.await;

import blockyard.record.saved.StorageFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.apache.commons.io.file.PathUtils;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * Records the file operations under a working database, and opens images of what a crash could leave at any of them.
 * An image must hold exactly the rows of the last acknowledged write, or those of the one under way.
 */
public final class CrashTrial {
    private static final int WRITES_PER_ROUND = 110;
    private static final int ONE_RECOVERY_CRASHES_IN = 5;
    private static final int WRITES_BETWEEN_FULL_DISKS = 50;

    public enum Pace {
        /** As if minutes passed between writes: H2 reuses the space of a dead chunk at once. */
        SLOW(0),
        /** All within the 45 s for which H2 leaves dead chunks alone. */
        BURST(45_000);

        private final int retentionMillis;

        Pace(int retentionMillis) {
            this.retentionMillis = retentionMillis;
        }
    }

    public enum Verdict {
        WHOLE,
        WRONG_ROWS,
        UNOPENABLE,
        FALSE_WARNING
    }

    /** What was recorded, and the rows as they stood once so many events had happened. */
    private record Recording(List<DiskEvent> events, NavigableMap<Integer, Contents> acknowledged) {
        List<Contents> allowedAfter(int count) {
            var last = acknowledged.floorEntry(count);
            var next = acknowledged.ceilingEntry(count);
            return List.of(last.getValue(), next == null ? last.getValue() : next.getValue());
        }
    }

    private final Path scratch;
    private final Pace pace;
    private final Random random;
    private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
    private int crashedRecoveries;
    private int refusedWrites;

    public CrashTrial(Path scratch, Pace pace, long seed) {
        this.scratch = scratch;
        this.pace = pace;
        this.random = new Random(seed);
    }

    /** Each round after the first goes on from a power cut in the round before. */
    public void run(int rounds, int imagesPerRound) throws IOException {
        DiskModel disk = newDatabase();
        for (int round = 0; round < rounds; round++) {
            disk = crashRepeatedly(disk, record(disk, true), imagesPerRound);
        }
    }

    /** The control: one round in which H2 writes straight to its file. */
    public void runWithoutJournal(int images) throws IOException {
        DiskModel disk = newDatabase();
        FilePath.register(new NoJournal());
        try {
            crashRepeatedly(disk, record(disk, false), images);
        } finally {
            FilePath.register(new JournaledFilePath());
        }
    }

    public Map<Verdict, Integer> verdicts() {
        return verdicts;
    }

    /** How many of the images met a second crash while they were being opened. */
    public int crashedRecoveries() {
        return crashedRecoveries;
    }

    /** How many writes failed for want of space. */
    public int refusedWrites() {
        return refusedWrites;
    }

    private DiskModel newDatabase() throws IOException {
        return in(new DiskModel(), folder -> {
            try (Database database = Database.open(folder)) {
                database.update(handle -> handle.execute("SET RETENTION_TIME " + pace.retentionMillis));
            }
            return DiskModel.of(folder);
        });
    }

    private Recording record(DiskModel start, boolean fillsUp) throws IOException {
        return in(start, folder -> {
            NavigableMap<Integer, Contents> acknowledged = new TreeMap<>();
            try (RecordingDisk disk = new RecordingDisk(folder)) {
                try (Database database = Database.open(folder)) {
                    Workload workload = new Workload(database, random);
                    acknowledged.put(0, Contents.of(database));
                    for (int write = 0; write < WRITES_PER_ROUND; write++) {
                        if (fillsUp && write % WRITES_BETWEEN_FULL_DISKS == 0) {
                            disk.leaveFree(random.nextInt(8_000));
                        }
                        writeOnce(workload, database, disk);
                        acknowledged.put(disk.eventCount(), Contents.of(database));
                    }
                    disk.leaveFree(Long.MAX_VALUE);
                }
                return new Recording(disk.events(), acknowledged);
            }
        });
    }

    /** A disk that has filled up stays full until it has refused a write. */
    private void writeOnce(Workload workload, Database database, RecordingDisk disk) {
        try {
            workload.writeOnce();
        } catch (StorageFailure full) {
            refusedWrites++;
            disk.leaveFree(Long.MAX_VALUE);
            awaitRecovery(database);
        }
    }

    static void awaitRecovery(Database database) {
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(5))
                .ignoreException(StorageFailure.class)
                .untilAsserted(database::check);
    }

    /** Returns the image of one more power cut, in the second half of the recording. */
    private DiskModel crashRepeatedly(DiskModel disk, Recording recording, int images) throws IOException {
        List<DiskEvent> events = recording.events();
        int[] crashes = random.ints(images, 0, events.size()).sorted().toArray();
        int lastCut = random.nextInt(events.size() / 2, events.size());
        DiskModel next = disk;
        for (int count = 0, crash = 0; count < events.size(); count++) {
            for (; crash < images && crashes[crash] == count; crash++) {
                DiskModel image = crash(disk, events.get(count));
                if (random.nextInt(ONE_RECOVERY_CRASHES_IN) == 0) {
                    image = crashWhileOpening(image);
                }
                verdicts.merge(judge(image, recording.allowedAfter(count)), 1, Integer::sum);
            }
            next = count == lastCut ? disk.afterPowerCut(random) : next;
            disk.apply(events.get(count));
        }
        return next;
    }

    private DiskModel crash(DiskModel disk, DiskEvent underWay) {
        return random.nextInt(3) == 0 ? disk.afterKill(underWay, random) : disk.afterPowerCut(random);
    }

    private DiskModel crashWhileOpening(DiskModel image) throws IOException {
        List<DiskEvent> events = in(image, folder -> {
            try (RecordingDisk disk = new RecordingDisk(folder)) {
                Database.open(folder).close();
                return disk.events();
            } catch (RuntimeException judgedLater) {
                return List.of();
            }
        });
        if (events.isEmpty()) {
            return image;
        }
        crashedRecoveries++;
        // Undoing comes first, so early events are favoured.
        int count = random.nextInt(1 + random.nextInt(events.size()));
        events.subList(0, count).forEach(image::apply);
        return crash(image, events.get(count));
    }

    @SuppressWarnings("try") // The disk only spares the syncs.
    private Verdict judge(DiskModel image, List<Contents> allowed) throws IOException {
        return in(image, folder -> {
            try (RecordingDisk disk = new RecordingDisk(folder);
                    Database database = Database.open(folder)) {
                if (!allowed.contains(Contents.of(database))) {
                    return Verdict.WRONG_ROWS;
                }
                return database.lostData() ? Verdict.FALSE_WARNING : Verdict.WHOLE;
            } catch (RuntimeException | AssertionError unopenable) {
                return Verdict.UNOPENABLE;
            }
        });
    }

    private interface InFolder<T> {
        T run(Path folder) throws IOException;
    }

    private <T> T in(DiskModel image, InFolder<T> work) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "image");
        try {
            image.writeTo(folder);
            return work.run(folder);
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    public static final class NoJournal extends FilePathWrapper {
        @Override
        public String getScheme() {
            return JournaledFilePath.SCHEME;
        }
    }
}
