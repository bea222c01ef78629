package blockyard.store;

import blockyard.store.DiskEvent.Sync;
import blockyard.store.DiskEvent.Truncate;
import blockyard.store.DiskEvent.Write;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FileUtils;
import org.h2.store.fs.retry.FilePathRetryOnInterrupt;

/**
 * Records what the store does to the files of one folder, and can make it fail. It takes the place of the lowest file
 * system that the store uses, so all above it is the real thing.
 */
final class RecordingDisk implements AutoCloseable {
    private static final Map<Path, RecordingDisk> BY_FOLDER = new ConcurrentHashMap<>();

    static {
        FilePath.register(new RecordedPath());
    }

    interface SyncHook {
        void beforeSyncOf(String file) throws IOException;
    }

    private final Path folder;
    private final List<DiskEvent> events = Collections.synchronizedList(new ArrayList<>());
    private volatile long freeBytes = Long.MAX_VALUE;
    private volatile SyncHook hook = file -> {};

    RecordingDisk(Path folder) throws IOException {
        this.folder = folder.toRealPath();
        BY_FOLDER.put(this.folder, this);
    }

    List<DiskEvent> events() {
        return new ArrayList<>(events);
    }

    int eventCount() {
        return events.size();
    }

    /** A write that would make the files grow by more is done in part, and fails. */
    void leaveFree(long bytes) {
        freeBytes = bytes;
    }

    void onSync(SyncHook hook) {
        this.hook = hook;
    }

    @Override
    public void close() {
        BY_FOLDER.remove(folder);
    }

    public static final class RecordedPath extends FilePathRetryOnInterrupt {
        @Override
        public FileChannel open(String mode) throws IOException {
            Path path = Path.of(FileUtils.unwrap(name));
            RecordingDisk disk = BY_FOLDER.get(path.getParent());
            FileChannel real = super.open(mode);
            return disk == null ? real : disk.new Channel(path.getFileName().toString(), real);
        }
    }

    private final class Channel extends FileBaseDefault {
        private final String file;
        private final FileChannel real;

        Channel(String file, FileChannel real) throws IOException {
            this.file = file;
            this.real = real;
            // A journal is created anew, past this file system, and its name is synced before it is opened.
            if (real.size() == 0) {
                events.add(new Truncate(file, 0));
                events.add(new Sync(file));
            }
        }

        @Override
        public synchronized int write(ByteBuffer source, long position) throws IOException {
            long growth = Math.max(0, position + source.remaining() - size());
            long refused = Math.max(0, growth - freeBytes);
            byte[] bytes = new byte[(int) Math.max(0, source.remaining() - refused)];
            source.get(bytes);
            FileRanges.write(real, position, bytes);
            events.add(new Write(file, Math.toIntExact(position), bytes));
            leaveFree(freeBytes - (growth - refused));
            if (refused > 0) {
                throw new IOException("No space left on device");
            }
            return bytes.length;
        }

        @Override
        protected void implTruncate(long size) throws IOException {
            real.truncate(size);
            events.add(new Truncate(file, Math.toIntExact(size)));
        }

        /** Only the model of the disk is ever cut off, so the real one is spared the wait. */
        @Override
        public void force(boolean metaData) throws IOException {
            hook.beforeSyncOf(file);
            events.add(new Sync(file));
        }

        @Override
        @SuppressWarnings("UnsynchronizedOverridesSynchronized") // Reads must not wait for a write.
        public int read(ByteBuffer destination, long position) throws IOException {
            return real.read(destination, position);
        }

        @Override
        public long size() throws IOException {
            return real.size();
        }

        @Override
        public FileLock tryLock(long position, long size, boolean shared) throws IOException {
            return real.tryLock(position, size, shared);
        }

        @Override
        protected void implCloseChannel() throws IOException {
            real.close();
        }
    }
}
