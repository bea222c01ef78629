package blockyard.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;
import org.h2.store.fs.FileUtils;

/** The H2 file system that opens a database as a {@link JournaledChannel}. It is public because H2 instantiates it. */
public final class JournaledFilePath extends FilePathWrapper {
    static final String SCHEME = "journaled";
    static final String JOURNAL_SUFFIX = ".journal";

    static {
        FilePath.register(new JournaledFilePath());
    }

    /** The name by which H2 reaches a file through this file system. */
    static String over(String name) {
        return SCHEME + ":" + name;
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    /** Even a reader may have to undo a write first, so the mode is always to read and write. */
    @Override
    public FileChannel open(String mode) throws IOException {
        String file = getBase().toString();
        if (!file.endsWith(DatabaseFile.SUFFIX)) {
            return super.open(mode);
        }
        String journal = file.substring(0, file.length() - DatabaseFile.SUFFIX.length()) + JOURNAL_SUFFIX;
        return new JournaledChannel(getBase().open("rw"), FilePath.get(journal));
    }

    /** A journal holds parts of the database, so only its owner may read it. Its name is on disk before it is used. */
    static FileChannel openJournal(FilePath journal) throws IOException {
        Path path = Path.of(FileUtils.unwrap(journal.toString()));
        if (Files.notExists(path)) {
            DataFolder.publish(DataFolder.unfinishedIn(path.resolveSibling(""), ""), path);
        } else {
            DataFolder.syncNameOf(path);
        }
        return journal.open("rw");
    }
}
