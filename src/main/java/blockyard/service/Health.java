package blockyard.service;

import blockyard.store.DailyBackups;
import blockyard.store.Database;

/** Whether the record of the yard is being kept. */
public final class Health {
    private final Database database;
    private final DailyBackups backups;

    public Health(Database database, DailyBackups backups) {
        this.database = database;
        this.backups = backups;
    }

    /** Throws unless the database can be read and written. */
    public void requireDatabase() {
        database.check();
    }

    /** Whether the database is older than a change that it acknowledged. */
    public boolean dataLost() {
        return database.lostData();
    }

    public boolean backupsFailing() {
        return backups.failing();
    }
}
