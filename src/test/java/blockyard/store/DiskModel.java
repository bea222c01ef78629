package blockyard.store;

import blockyard.store.DiskEvent.Sync;
import blockyard.store.DiskEvent.Truncate;
import blockyard.store.DiskEvent.Write;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** The files of a folder as a disk and its cache hold them. It promises nothing of a write until its file is synced. */
final class DiskModel {
    private static final int SECTOR = 512;

    /** The arrays are never changed, so models can share them. */
    private final Map<String, byte[]> synced = new TreeMap<>();

    private final List<DiskEvent> unsynced = new ArrayList<>();

    static DiskModel of(Path folder) throws IOException {
        DiskModel disk = new DiskModel();
        for (Path file : DataFolder.list(folder, "blockyard.*")) {
            disk.synced.put(file.getFileName().toString(), Files.readAllBytes(file));
        }
        return disk;
    }

    void apply(DiskEvent event) {
        if (event instanceof Sync) {
            unsynced.stream().filter(it -> it.file().equals(event.file())).forEach(this::store);
            unsynced.removeIf(it -> it.file().equals(event.file()));
        } else {
            unsynced.add(event);
        }
    }

    /** The cache outlives a process, but the write that was under way may have stopped anywhere. */
    DiskModel afterKill(DiskEvent underWay, Random random) {
        DiskModel after = new DiskModel();
        after.synced.putAll(synced);
        after.unsynced.addAll(unsynced);
        if (underWay instanceof Write write) {
            byte[] part = Arrays.copyOf(write.bytes(), random.nextInt(write.bytes().length + 1));
            after.unsynced.add(new Write(write.file(), write.position(), part));
        }
        return after;
    }

    /** Each unsynced write is dropped, kept or torn, whatever became of the others. */
    DiskModel afterPowerCut(Random random) {
        DiskModel after = new DiskModel();
        after.synced.putAll(synced);
        for (DiskEvent event : unsynced) {
            int fate = random.nextInt(3);
            if (fate == 1 && event instanceof Write write) {
                after.store(after.torn(write, random));
            } else if (fate > 0) {
                after.store(event);
            }
        }
        return after;
    }

    /** Creates the files as a program would find them. */
    void writeTo(Path folder) throws IOException {
        DiskModel cache = new DiskModel();
        cache.synced.putAll(synced);
        unsynced.forEach(cache::store);
        for (var file : cache.synced.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
    }

    /** Anything from one sector to all of them keeps its old content, or is left with noise. */
    private Write torn(Write write, Random random) {
        byte[] bytes = write.bytes().clone();
        byte[] old = Arrays.copyOf(content(write.file()), write.position() + bytes.length);
        int sectors = (bytes.length + SECTOR - 1) / SECTOR;
        for (int spoilt = random.nextBoolean() ? 1 : random.nextInt(3 * sectors + 1); spoilt > 0; spoilt--) {
            int start = SECTOR * random.nextInt(Math.max(1, sectors));
            boolean noise = random.nextInt(4) == 0;
            for (int index = start; index < Math.min(bytes.length, start + SECTOR); index++) {
                bytes[index] = noise ? (byte) random.nextInt() : old[write.position() + index];
            }
        }
        return new Write(write.file(), write.position(), bytes);
    }

    private void store(DiskEvent event) {
        byte[] old = content(event.file());
        if (event instanceof Write write && write.bytes().length > 0) {
            byte[] changed = Arrays.copyOf(old, Math.max(old.length, write.position() + write.bytes().length));
            System.arraycopy(write.bytes(), 0, changed, write.position(), write.bytes().length);
            synced.put(event.file(), changed);
        } else if (event instanceof Truncate truncate) {
            synced.put(event.file(), Arrays.copyOf(old, Math.min(old.length, truncate.size())));
        }
    }

    private byte[] content(String file) {
        return synced.getOrDefault(file, new byte[0]);
    }
}
