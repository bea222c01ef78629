package blockyard.store;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.record.saved.StorageFailure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.GZIPInputStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What happens to a folder that is not as the last process left it. */
class RecoveryTest {
    @TempDir
    Path data;

    @TempDir
    Path elsewhere;

    /** That release was killed in a write, after it had acknowledged 15 moves on day 3. */
    @Test
    void whatTheFirstReleaseWouldHaveLostAfterAKillIsSaved() throws IOException {
        try (InputStream killed =
                new GZIPInputStream(Files.newInputStream(Path.of("src/test/resources/crashes/1.0-killed.mv.db.gz")))) {
            Files.copy(killed, DataFolder.databaseIn(data));
        }
        Files.copy(DataFolder.databaseIn(data), DataFolder.databaseIn(elsewhere));
        try (Handle plain = Jdbi.open("jdbc:h2:" + elsewhere.resolve("blockyard"))) {
            assertThat(number(plain, "SELECT today FROM yard_record"))
                    .as("H2 by itself goes back")
                    .isOne();
        }

        try (Database database = Database.open(data)) {
            assertThat(number(database, "SELECT today FROM yard_record")).isEqualTo(3);
            assertThat(number(database, "SELECT COUNT(*) FROM yard_event WHERE period = 3"))
                    .isBetween(15, 16);
            assertThat(database.lostData()).isFalse();
        }
        assertThat(DataFolder.list(DataFolder.backupsIn(data), "before-recovery-*"))
                .hasSize(1);
    }

    @Test
    void anOlderCopyIsReportedUntilTheWarningIsDeleted() throws IOException {
        addRows(1);
        Files.copy(DataFolder.databaseIn(data), DataFolder.databaseIn(elsewhere));
        addRows(1);
        Files.copy(DataFolder.databaseIn(elsewhere), DataFolder.databaseIn(data), REPLACE_EXISTING);

        Backups.save(data, elsewhere.resolve("backup"));
        addRows(20);
        assertThat(lostData()).as("later writes do not hide it").isTrue();

        Files.delete(data.resolve(Receipts.WARNING));
        assertThat(lostData()).isFalse();
    }

    @Test
    void aReceiptThatWasCutShortRaisesNoFalseWarning() throws IOException {
        Path file = data.resolve(Receipts.RECEIPT);
        Receipts receipts = new Receipts(data);
        receipts.issue(0xff);
        byte[] older = Files.readAllBytes(file);
        receipts.issue(0x100);
        byte[] newer = Files.readAllBytes(file);

        for (int written = 0; written <= newer.length; written++) {
            byte[] mixed = older.clone();
            System.arraycopy(newer, 0, mixed, 0, written);
            Files.write(file, mixed);
            receipts.compareWith(0x100, Instant.EPOCH);
        }
        assertThat(receipts.lossReported()).isFalse();

        receipts.compareWith(0xff, Instant.EPOCH);
        assertThat(receipts.lossReported()).isTrue();
    }

    @Test
    void aDatabaseThatHasVanishedIsReported() throws IOException {
        addRows(1);
        Files.delete(DataFolder.databaseIn(data));

        assertThat(lostData()).isTrue();
    }

    @Test
    void aDamagedLastChunkIsReportedAndCostsNoMoreThanItself() throws IOException {
        try (Database database = Database.open(elsewhere)) {
            for (int row = 0; row < 5; row++) {
                addRow(database);
            }
            Files.copy(DataFolder.databaseIn(elsewhere), DataFolder.databaseIn(data));
        }
        try (FileChannel file = FileChannel.open(DataFolder.databaseIn(data), READ, WRITE)) {
            String block = StoreHeader.in(file).orElseThrow().attributes().get("block");
            FileRanges.write(file, Long.parseLong(block, 16) * StoreHeader.BLOCK, new byte[512]);
        }

        try (Database database = Database.open(data)) {
            assertThat(rows(database)).isEqualTo(4);
            assertThat(database.lostData()).isTrue();
        }
    }

    @Test
    void aRestoreIsNoLossAndEndsTheWarningOfOne() throws IOException {
        Path backup = elsewhere.resolve("backup");
        addRows(1);
        Backups.save(data, backup);
        addRows(200);
        Backups.restore(backup, data, true);
        assertThat(lostData()).isFalse();

        addRows(1);
        Files.delete(DataFolder.databaseIn(data));
        assertThat(lostData()).isTrue();
        Backups.restore(backup, data, true);
        assertThat(lostData()).isFalse();
    }

    @Test
    void aJournalIsNotAppliedToAnotherFile() throws IOException {
        Path journal = Path.of("blockyard" + JournaledFilePath.JOURNAL_SUFFIX);
        addRows(30);
        try (Database other = Database.open(elsewhere)) {
            addRow(other);
            Files.copy(elsewhere.resolve(journal), data.resolve(journal));
        }

        try (Database database = Database.open(data)) {
            assertThat(rows(database)).isEqualTo(30);
        }
        assertThat(data.resolve(journal)).doesNotExist();
    }

    @Test
    void aWriteWhoseSyncFailsIsRefusedAndTakenBack() throws IOException {
        addRows(1);
        try (RecordingDisk disk = new RecordingDisk(data);
                Database database = Database.open(data)) {
            addRow(database);
            AtomicBoolean faulty = new AtomicBoolean(true);
            disk.onSync(file -> {
                if (file.endsWith(DatabaseFile.SUFFIX) && faulty.getAndSet(false)) {
                    throw new IOException("Input/output error");
                }
            });

            assertThatThrownBy(() -> addRow(database)).isInstanceOf(StorageFailure.class);
            CrashTrial.awaitRecovery(database);
            assertThat(rows(database)).isEqualTo(2);
            assertThat(database.lostData()).isFalse();
        }
    }

    private boolean lostData() {
        try (Database database = Database.open(data)) {
            return database.lostData();
        }
    }

    private void addRows(int count) {
        try (Database database = Database.open(data)) {
            for (int row = 0; row < count; row++) {
                addRow(database);
            }
        }
    }

    private static void addRow(Database database) {
        database.update(handle -> handle.execute("INSERT INTO scenario (version) VALUES (1)"));
    }

    private static int rows(Database database) {
        return number(database, "SELECT COUNT(*) FROM scenario");
    }

    private static int number(Database database, String query) {
        return database.read(handle -> number(handle, query));
    }

    private static int number(Handle handle, String query) {
        return handle.select(query).mapTo(int.class).one();
    }
}
