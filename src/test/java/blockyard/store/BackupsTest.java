package blockyard.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.exchange.PlanJson;
import blockyard.record.YardEvent;
import blockyard.record.saved.Role;
import blockyard.yard.Cell;
import blockyard.yard.Drawing;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BackupsTest {
    @TempDir
    Path data;

    @TempDir
    Path elsewhere;

    private Path backup;
    private Contents saved;

    @BeforeEach
    void backUpOneScenario() {
        try (Database database = Database.open(data)) {
            addScenario(database);
            saved = Contents.of(database);
        }
        backup = data.resolve("backup.json.gz");
        Backups.save(data, backup);
    }

    @Test
    void everyRowComesBackAndNewOnesCanBeAdded() {
        assertThat(Backups.restore(backup, elsewhere, false)).isEmpty();

        try (Database restored = Database.open(elsewhere)) {
            assertThat(Contents.of(restored)).isEqualTo(saved);
            assertThat(addScenario(restored)).isEqualTo(2);
            new ScenarioStore(restored).delete(1);
            assertThat(new LinkStore(restored).of(1))
                    .as("deletes cascade again")
                    .isEmpty();
        }
    }

    @Test
    void aSequenceGoesOnWhereItWas() {
        long last;
        try (Database database = Database.open(data)) {
            nextRevision(database);
            last = nextRevision(database);
        }
        Backups.save(data, backup);
        Backups.restore(backup, elsewhere, false);

        try (Database restored = Database.open(elsewhere)) {
            assertThat(nextRevision(restored)).isGreaterThan(last);
        }
    }

    @Test
    void anOlderDatabaseIsBackedUpAndThenUpgraded() throws IOException {
        DatabaseFile old = firstSchemaWithOneRow();

        Contents upgraded = Contents.in(elsewhere);

        assertThat(upgraded.tables().get("SCENARIO")).hasSize(1);
        assertThat(upgraded.tables().keySet()).isEqualTo(saved.tables().keySet());
        List<Path> before = DataFolder.list(DataFolder.backupsIn(elsewhere), "before-upgrade-*");
        assertThat(before).hasSize(1);
        Backups.restore(before.get(0), data, true);
        assertThat(Contents.in(data)).isEqualTo(upgraded);
        try (Handle database = old.connect()) {
            assertThat(Migrations.versionOf(database)).isEqualTo(Migrations.LATEST);
        }
    }

    static IntStream earlierSchemas() {
        return IntStream.range(1, Migrations.LATEST);
    }

    @ParameterizedTest
    @MethodSource("earlierSchemas")
    void aBackupOfAnyEarlierSchemaRestores(int schema) throws IOException, SQLException {
        DatabaseFile old = firstSchemaWithOneRow();
        Migrations.apply(old, schema);
        BackupFile.write(old, backup);

        Backups.restore(backup, data, true);

        Contents restored = Contents.in(data);
        assertThat(restored.tables().get("SCENARIO")).hasSize(1);
        assertThat(restored.tables().keySet()).isEqualTo(saved.tables().keySet());
    }

    @Test
    void theEventsOfSchema3KeepEveryField() throws IOException {
        DatabaseFile old = firstSchemaWithOneRow();
        Migrations.apply(old, 3);
        String block = "블록 \"7\" \\ 🚢";
        try (Handle database = old.connect()) {
            database.execute("""
                    INSERT INTO deed VALUES
                    (1, 9, 0, ?, 4, 'RELOCATE', 'Z1', 'N', 'E', 'CV100', 'PARK', 'S', NULL, NULL),
                    (1, 9, 1, '12', 5, 'STORE', NULL, NULL, 'W', 'AA7', 'STORE', NULL, 'S', 'B10'),
                    (1, 9, 2, 'c', NULL, NULL, NULL, NULL, NULL, 'C7', NULL, NULL, NULL, NULL),
                    (1, 9, 3, 'd', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL)""", block);
        }
        List<Move> moves = PlanJson.readMoves("""
                {"format": 1, "moves": [
                {"period": 9, "kind": "park", "block": "블록 \\"7\\" \\\\ 🚢", "from": [26, 1], "exit": "S"},
                {"period": 9, "kind": "relocate", "block": "블록 \\"7\\" \\\\ 🚢", "from": [26, 1], "exit": "N",
                 "entry": "E", "to": [100, 100]},
                {"period": 9, "kind": "store", "block": "12", "entry": "S", "to": [2, 10]},
                {"period": 9, "kind": "store", "block": "12", "entry": "W", "to": [27, 7]}]}""".getBytes(UTF_8));

        try (Database upgraded = Database.open(elsewhere)) {
            assertThat(new RecordStore(upgraded).events(1, 9))
                    .containsExactly(
                            new YardEvent.Done(4, moves.get(0), moves.get(1)),
                            new YardEvent.Done(5, moves.get(2), moves.get(3)),
                            new YardEvent.Correction("c", Place.of(new Cell(3, 7))),
                            new YardEvent.Correction("d", null));
        }
    }

    @Test
    void aMigrationThatFailsHalfWayLeavesTheDatabaseAsItWas() throws IOException {
        DatabaseFile old = firstSchemaWithOneRow();
        Migrations.apply(old, 3);
        try (Handle database = old.connect()) {
            // The second half of V4 cannot convert this lot name.
            database.execute(
                    "INSERT INTO deed (scenario_id, period, place, block, to_lot) VALUES (1, 1, 0, 'a', 'A?')");
        }

        assertThatThrownBy(() -> Database.open(elsewhere)).isInstanceOf(Refusal.class);
        try (Handle database = old.connect()) {
            assertThat(Migrations.versionOf(database)).isEqualTo(3);
            assertThat(Table.in(database))
                    .map(Table::name)
                    .contains("VERSION_CONTENT")
                    .doesNotContain("DOCUMENT");
        }
    }

    @Test
    void dataIsReplacedOnlyOnRequestAndEvenThenKept() throws IOException {
        Contents newer;
        try (Database database = Database.open(data)) {
            addScenario(database);
            newer = Contents.of(database);
        }

        assertThatThrownBy(() -> Backups.restore(backup, data, false)).hasMessageContaining("--replace");
        assertThat(Contents.in(data)).isEqualTo(newer);

        Path kept = Backups.restore(backup, data, true).orElseThrow();
        assertThat(Contents.in(data)).isEqualTo(saved);
        Files.copy(kept, DataFolder.databaseIn(elsewhere));
        assertThat(Contents.in(elsewhere)).isEqualTo(newer);
    }

    @Test
    void aDamagedDatabaseCanBeReplaced() throws IOException {
        Files.writeString(DataFolder.databaseIn(data), "not a database ".repeat(2_000));

        assertThatThrownBy(() -> Backups.restore(backup, data, false)).hasMessageContaining("--replace");
        Backups.restore(backup, data, true);
        assertThat(Contents.in(data)).isEqualTo(saved);
    }

    @Test
    void aDamagedBackupLeavesTheDataUntouched() throws IOException {
        byte[] whole = Files.readAllBytes(backup);
        List<byte[]> damaged = List.of(
                new byte[0],
                "a letter".getBytes(UTF_8),
                Arrays.copyOf(whole, whole.length / 2),
                Arrays.copyOf(whole, whole.length - 1),
                flipped(whole, whole.length * 2 / 3),
                flipped(whole, whole.length - 6));

        for (byte[] bytes : damaged) {
            Files.write(backup, bytes);
            assertThatThrownBy(() -> Backups.restore(backup, data, true))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("Nothing was changed");
        }
        assertThat(DataFolder.list(data, "unfinished*")).isEmpty();
        assertThat(Contents.in(data)).isEqualTo(saved);
    }

    @Test
    void aBackupReplacesAnOlderOneButNoOtherFile() {
        Backups.save(data, backup);

        assertThatThrownBy(() -> Backups.save(data, DataFolder.databaseIn(data)))
                .hasMessageContaining("is not a backup");
        assertThatThrownBy(() -> Backups.save(data, elsewhere.resolve("missing/backup")))
                .hasMessageContaining("No such file or directory");
        assertThatThrownBy(() -> Backups.save(elsewhere, backup)).hasMessageContaining("There is no database");
    }

    @Test
    void aBackupMadeDuringWritesIsOfOneInstant() {
        try (Database database = Database.open(data);
                DailyBackups backups = new DailyBackups(database.folder(), 1)) {
            backups.start();
            AtomicBoolean done = new AtomicBoolean();
            CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
                while (!done.get()) {
                    addScenario(database);
                }
            });
            try {
                Backups.save(data, backup);
            } finally {
                done.set(true);
                writer.join();
            }
        }
        Backups.restore(backup, elsewhere, false);

        Contents restored = Contents.in(elsewhere);
        assertThat(restored.tables().get("SCENARIO"))
                .hasSizeGreaterThan(1)
                .hasSameSizeAs(restored.tables().get("LINK"))
                .hasSameSizeAs(restored.tables().get("DOCUMENT"));
    }

    @Test
    void oneIsMadeEachDayAndTheOldestGo() throws IOException {
        try (Database database = Database.open(data);
                DailyBackups backups = new DailyBackups(database.folder(), 3)) {
            Files.copy(backup, database.folder().backups().resolve("before-upgrade-2026.json.gz"));
            for (int day : new int[] {1, 2, 2, 3, 5, 6}) {
                backups.backUp(LocalDate.of(2026, 3, day));
            }
            new ScenarioStore(database).delete(1);
            backups.backUp(LocalDate.of(2026, 3, 7));

            assertThat(DataFolder.list(database.folder().backups(), "*"))
                    .as("a day with no data pushes none out")
                    .map(file -> file.getFileName().toString())
                    .containsExactly(
                            "before-upgrade-2026.json.gz",
                            "daily-2026-03-03.json.gz",
                            "daily-2026-03-05.json.gz",
                            "daily-2026-03-06.json.gz");
        }
    }

    @Test
    void aDailyBackupThatFailsIsKnownUntilOneSucceeds() throws IOException {
        try (Database database = Database.open(data);
                DailyBackups backups = new DailyBackups(database.folder(), 3)) {
            Path folder = database.folder().backups();
            Files.delete(folder);
            Files.createFile(folder);
            assertThatThrownBy(() -> backups.backUp(LocalDate.of(2026, 3, 1))).isInstanceOf(IOException.class);
            assertThat(backups.failing()).isTrue();

            Files.delete(folder);
            backups.backUp(LocalDate.of(2026, 3, 1));
            assertThat(backups.failing()).isFalse();
        }
    }

    private static long addScenario(Database database) {
        return database.atomically(() -> {
            long id = new ScenarioStore(database)
                    .create(
                            Drawing.scenario("S", "a3 b2").withName("제2 적치장 'east'\n\\ \"🚢\""),
                            "",
                            Message.of("planning.edit.created"))
                    .id();
            new LinkStore(database).issue(id, Role.EDIT);
            return id;
        });
    }

    private DatabaseFile firstSchemaWithOneRow() throws IOException {
        DatabaseFile file = new DatabaseFile(Files.createFile(DataFolder.databaseIn(elsewhere)));
        Migrations.apply(file, 1);
        try (Handle database = file.connect()) {
            database.execute("INSERT INTO scenario (version) VALUES (1)");
        }
        return file;
    }

    private static long nextRevision(Database database) {
        return database.write(handle -> handle.select("SELECT NEXT VALUE FOR record_revision")
                .mapTo(long.class)
                .one());
    }

    private static byte[] flipped(byte[] bytes, int index) {
        byte[] copy = bytes.clone();
        copy[index] ^= 1;
        return copy;
    }
}
