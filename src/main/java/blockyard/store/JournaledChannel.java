package blockyard.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.util.Optional;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.jspecify.annotations.Nullable;

/**
 * The database file as H2 sees it. Left to itself, H2 can lose synced commits in a crash: it overwrites chunks that the
 * last synced version needs, accepts a chunk whose middle is missing, and finds the newest chunk by guesses. So here
 *
 * <ol>
 *   <li>each chunk is written together with a header that names it, and
 *   <li>that pair is atomic and durable: an {@link UndoRecord} is synced to the journal, the pair is written and synced,
 *       and opening takes back a pair that is incomplete.
 * </ol>
 *
 * Whatever part of the unsynced writes reaches the disk, H2 therefore opens the file as it stood after a whole chunk,
 * and starts at that chunk. Reads go straight to the file and wait for nothing.
 */
final class JournaledChannel extends FileBaseDefault {
    private static final byte[] NO_CHUNK = {};

    private final FileChannel file;
    private final FilePath journalPath;

    /** Null until H2 has locked the file. */
    private @Nullable FileChannel journal;

    /** Null while the file has none. */
    private @Nullable StoreHeader header;

    private long newestVersion;

    /** Whether a write has begun and not succeeded. No other may follow, and its record must stay in the journal. */
    private boolean unsettled = true;

    JournaledChannel(FileChannel file, FilePath journalPath) {
        this.file = file;
        this.journalPath = journalPath;
    }

    /**
     * H2 locks a file before it reads it, and only the holder may touch the journal. The real lock lasts until the
     * channel is closed, since H2 releases its own before that.
     */
    @Override
    public synchronized @Nullable FileLock tryLock(long position, long size, boolean shared) throws IOException {
        if (file.tryLock(position, size, false) == null) {
            return null;
        }
        recover();
        return new FileLock(this, position, size, shared) {
            @Override
            public boolean isValid() {
                return isOpen();
            }

            @Override
            public void release() {}
        };
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // A read must not wait for the sync of a write.
    public int read(ByteBuffer destination, long position) throws IOException {
        return file.read(destination, position);
    }

    @Override
    public long size() throws IOException {
        return file.size();
    }

    /** H2 writes either the whole header or one whole chunk. */
    @Override
    public synchronized int write(ByteBuffer source, long position) throws IOException {
        byte[] bytes = new byte[source.remaining()];
        source.get(bytes);
        if (position == 0) {
            writeHeader(StoreHeader.parse(bytes).orElseThrow(JournaledChannel::unknownFormat));
        } else {
            writeAtomically(
                    header().naming(bytes, position).orElseThrow(JournaledChannel::unknownFormat), position, bytes);
        }
        return bytes.length;
    }

    /** H2 cuts off free space only, so either length is a whole file. */
    @Override
    protected void implTruncate(long size) throws IOException {
        file.truncate(size);
        file.force(true);
    }

    /** Every write has been synced already, unless it failed. */
    @Override
    public synchronized void force(boolean metaData) throws IOException {
        if (unsettled) {
            throw mustReopen();
        }
    }

    @Override
    protected synchronized void implCloseChannel() throws IOException {
        try (file) {
            if (journal != null) {
                journal.close();
                if (!unsettled) {
                    journalPath.delete();
                }
            }
        }
    }

    /** After a kill, what is read may be in the system's cache alone. So nothing is relied on before it is synced. */
    private void recover() throws IOException {
        journal = JournaledFilePath.openJournal(journalPath);
        Optional<UndoRecord> last = UndoRecord.readFrom(journal);
        if (last.isPresent() && last.get().belongsTo(file) && !last.get().isCompleteIn(file)) {
            journal.force(false);
            last.get().undo(file);
        }
        file.force(true);
        header = StoreHeader.in(file).orElse(null);
        unsettled = false;
    }

    private void writeHeader(StoreHeader proposed) throws IOException {
        if (header == null) {
            FileRanges.write(file, 0, proposed.blocks());
            file.force(true);
            header = proposed;
        } else if (proposed.version() >= newestVersion && !proposed.equals(header)) {
            writeAtomically(proposed, 0, NO_CHUNK);
        }
    }

    private void writeAtomically(StoreHeader proposed, long position, byte[] chunk) throws IOException {
        if (journal == null || unsettled) {
            throw mustReopen();
        }
        unsettled = true;
        // An older version is a chunk that H2 moves.
        StoreHeader next = proposed.version() >= newestVersion ? proposed : header();
        UndoRecord record = UndoRecord.of(file, header(), next, position, chunk);
        record.writeTo(journal);
        try {
            FileRanges.write(file, position, chunk);
            FileRanges.write(file, 0, next.blocks());
            file.force(true);
        } catch (IOException failed) {
            undoAtOnce(record, failed);
            throw failed;
        }
        unsettled = false;
        header = next;
        newestVersion = next.version();
    }

    /** After a failed sync the system's cache may hold the whole write, which the next opening would then keep. */
    private void undoAtOnce(UndoRecord record, IOException failed) {
        try {
            record.undo(file);
        } catch (IOException leftToRecovery) {
            failed.addSuppressed(leftToRecovery);
        }
    }

    private static IOException mustReopen() {
        return new IOException("An earlier write failed, so the file must be opened again");
    }

    private static IOException unknownFormat() {
        return new IOException("This version of H2 writes its file in an unknown format");
    }

    private StoreHeader header() throws IOException {
        if (header == null) {
            throw new IOException("The file has no header");
        }
        return header;
    }
}
