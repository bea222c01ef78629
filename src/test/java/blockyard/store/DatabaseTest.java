package blockyard.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.yard.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {
    @TempDir
    Path data;

    @Test
    void writesMadeAtomicallyAllHappenOrNoneDoes() {
        try (Database database = Database.open(data)) {
            assertThatThrownBy(() -> database.atomically(() -> {
                        addRow(database);
                        return database.write(handle -> handle.execute("INSERT INTO scenario (version) VALUES (NULL)"));
                    }))
                    .as("a mistake of ours is not blamed on the disk")
                    .isInstanceOf(JdbiException.class);

            assertThat(rows(database)).isZero();
        }
    }

    @Test
    void anInterruptDoesNotCloseTheFile() {
        try (Database database = Database.open(data)) {
            database.update(handle -> {
                handle.execute("INSERT INTO scenario (version) VALUES (1)");
                Thread.currentThread().interrupt();
            });
            Thread.interrupted();
            addRow(database);

            assertThat(rows(database)).isEqualTo(2);
        }
    }

    @Test
    void aReadWaitsNeitherForAWriterNorForItsSync() throws IOException {
        List<Integer> seen = new ArrayList<>();
        try (RecordingDisk disk = new RecordingDisk(data);
                Database database = Database.open(data)) {
            addRow(database);
            Runnable readElsewhere = () -> seen.add(CompletableFuture.supplyAsync(() -> {
                        database.check();
                        return rows(database);
                    })
                    .orTimeout(60, TimeUnit.SECONDS)
                    .join());

            database.update(handle -> {
                handle.execute("UPDATE scenario SET version = 2");
                addRow(database);
                readElsewhere.run();
                disk.onSync(file -> readElsewhere.run());
            });
            disk.onSync(file -> {});
        }

        assertThat(seen).hasSizeGreaterThan(2).startsWith(1);
    }

    /** A kill leaves the file just as a copy finds it. */
    @Test
    void theFileAloneHoldsEachWriteAsSoonAsItReturns(@TempDir Path afterTheKill) throws IOException {
        Random random = new Random(1);
        DatabaseFile copy = new DatabaseFile(DataFolder.databaseIn(afterTheKill));
        try (Database database = Database.open(data)) {
            addNotesTable(database);
            for (int id = 1; id <= 120; id++) {
                addNote(database, id, random.nextInt(12_000));
                Files.copy(DataFolder.databaseIn(data), copy.path(), StandardCopyOption.REPLACE_EXISTING);

                try (Handle recovered = Jdbi.open(copy.url() + ";ACCESS_MODE_DATA=r")) {
                    assertThat(recovered
                                    .select("SELECT COUNT(*) FROM note")
                                    .mapTo(int.class)
                                    .one())
                            .isEqualTo(id);
                }
            }
        }
    }

    @Test
    void smallCommitsDoNotBloatTheFile() throws IOException {
        int commits = 1_500;
        int bytesEach = 1_000;
        try (Database database = Database.open(data)) {
            addNotesTable(database);
            for (int id = 0; id < commits; id++) {
                addNote(database, id, bytesEach);
            }

            assertThat(Files.size(DataFolder.databaseIn(data))).isLessThan(3L * commits * bytesEach);
        }
    }

    @Test
    void aFolderServesOneAtATime() {
        try (Database first = Database.open(data)) {
            assertThatThrownBy(() -> Database.open(data))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("Another Blockyard is using");
            addRow(first);
        }
        try (Database second = Database.open(data)) {
            assertThat(rows(second)).isOne();
        }
    }

    @Test
    void aDamagedFileIsRefusedAndLeftAsItIs() throws IOException {
        String nonsense = "not a database ".repeat(2_000);
        Path file = Files.writeString(DataFolder.databaseIn(data), nonsense);

        assertThatThrownBy(() -> Database.open(data))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("restore a backup");
        assertThat(file).hasContent(nonsense);
    }

    @Test
    void aFileCutToNothingIsNotTakenForANewDatabase() throws IOException {
        Files.createFile(DataFolder.databaseIn(data));

        assertThatThrownBy(() -> Database.open(data)).isInstanceOf(Refusal.class);
    }

    @Test
    void aDatabaseOfANewerReleaseIsRefusedAndSoIsItsBackup() {
        try (Database database = Database.open(data)) {
            database.update(handle ->
                    handle.execute("UPDATE \"flyway_schema_history\" SET \"version\" = '999' WHERE \"version\" = '1'"));
        }
        Path backup = data.resolve("newer.json.gz");
        Backups.save(data, backup);

        assertThatThrownBy(() -> Database.open(data)).hasMessageContainingAll("newer release", "999");
        assertThatThrownBy(() -> Backups.restore(backup, data.resolve("other"), false))
                .hasMessageContainingAll("newer release", "999");
    }

    /** As if the commits came over weeks, not within the 45 s for which H2 leaves old chunks alone. */
    private static void addNotesTable(Database database) {
        database.update(handle -> {
            handle.execute("SET RETENTION_TIME 0");
            handle.execute("CREATE TABLE note (id INT PRIMARY KEY, text VARCHAR)");
        });
    }

    private static void addNote(Database database, int id, int length) {
        database.update(handle -> handle.execute("INSERT INTO note VALUES (?, ?)", id, "x".repeat(length)));
    }

    private static void addRow(Database database) {
        database.update(handle -> handle.execute("INSERT INTO scenario (version) VALUES (1)"));
    }

    private static int rows(Database database) {
        return database.read(handle ->
                handle.select("SELECT COUNT(*) FROM scenario").mapTo(int.class).one());
    }
}
