package blockyard.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.yard.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    void smallCommitsDoNotBloatTheFile() throws IOException {
        int commits = 1_500;
        int bytesEach = 1_000;
        try (Database database = Database.open(data)) {
            database.update(handle -> {
                // As if the commits came over weeks, not within the time for which H2 keeps old chunks.
                handle.execute("SET RETENTION_TIME 0");
                handle.execute("CREATE TABLE note (id INT PRIMARY KEY, text VARCHAR)");
            });
            for (int id = 0; id < commits; id++) {
                int key = id;
                database.update(handle -> handle.execute("INSERT INTO note VALUES (?, ?)", key, "x".repeat(bytesEach)));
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

    private static void addRow(Database database) {
        database.update(handle -> handle.execute("INSERT INTO scenario (version) VALUES (1)"));
    }

    private static int rows(Database database) {
        return database.read(handle ->
                handle.select("SELECT COUNT(*) FROM scenario").mapTo(int.class).one());
    }
}
