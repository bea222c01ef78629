package blockyard.store;

import static java.util.Objects.requireNonNull;

import blockyard.yard.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.jdbi.v3.core.Handle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Brings a database up to this release. H2 cannot roll back a change of schema, so the migrations run on a copy, which
 * takes the place of the database only when all of them have succeeded.
 */
final class Migrations {
    private static final String SCRIPTS = "/db/migration/";

    /** The number of the last script. Knowing it spares most starts the loading of Flyway. */
    static final int LATEST = lastScript();

    static final String HISTORY = "flyway_schema_history";
    private static final Logger LOG = LoggerFactory.getLogger(Migrations.class);

    private Migrations() {}

    static void create(DataFolder folder) throws IOException {
        finish(new DatabaseFile(folder.unfinished(DatabaseFile.SUFFIX)), folder);
    }

    /**
     * Makes the copy from a backup. That proves the backup, and leaves behind any chunks that a crash has stranded in
     * the old file, which H2 could mistake for new ones. Nothing else may have the database open.
     */
    static void upgrade(DataFolder folder, int from) throws IOException {
        Path backup = folder.backups().resolve("before-upgrade-" + Backups.stamp() + BackupFile.SUFFIX);
        Backups.write(folder, backup);
        LOG.info("Upgrading the database from schema {} to {}; the old one is backed up in {}", from, LATEST, backup);
        DatabaseFile copy = new DatabaseFile(folder.unfinished(DatabaseFile.SUFFIX));
        try {
            BackupFile.read(backup, copy);
        } catch (SQLException fault) {
            throw new IOException(fault);
        }
        finish(copy, folder);
    }

    static void apply(DatabaseFile file, int upTo) {
        // Held so that H2 does not close and reopen the file between Flyway's connections.
        try (Handle open = file.connect()) {
            Flyway.configure()
                    .dataSource(file.url(), "", "")
                    .target(MigrationVersion.fromVersion(Integer.toString(upTo)))
                    .load()
                    .migrate();
            open.execute("CHECKPOINT");
        }
    }

    static int versionOf(Handle database) {
        return database.select("SELECT MAX(CAST(\"version\" AS INT)) FROM \"" + HISTORY + "\" WHERE \"success\"")
                .mapTo(int.class)
                .one();
    }

    static void requireKnown(long version, Path source) {
        Refusal.unless(version <= LATEST, "server.newerRelease", source, version, LATEST);
    }

    private static int lastScript() {
        URI scripts =
                URI.create(requireNonNull(Migrations.class.getResource(SCRIPTS)).toExternalForm());
        try {
            if (scripts.toURL().openConnection() instanceof JarURLConnection jar) {
                return highest(jar.getJarFile().stream().map(entry -> "/" + entry.getName()));
            }
            return highest(DataFolder.list(Path.of(scripts), "*").stream().map(file -> SCRIPTS + file.getFileName()));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static int highest(Stream<String> resources) {
        String prefix = SCRIPTS + "V";
        return resources
                .filter(name -> name.startsWith(prefix))
                .mapToInt(name -> Integer.parseInt(name.substring(prefix.length(), name.indexOf("__"))))
                .max()
                .orElseThrow();
    }

    private static void finish(DatabaseFile copy, DataFolder folder) throws IOException {
        apply(copy, LATEST);
        folder.replaceDatabase(copy.path());
    }
}
