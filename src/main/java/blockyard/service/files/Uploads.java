package blockyard.service.files;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import blockyard.service.NotFound;
import blockyard.store.Tokens;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps uploads for a while, so that nobody has to pick a file twice. They lie in nameless temporary files, which take
 * no heap and which the system removes however the process ends. When room runs out, the oldest go first.
 */
public final class Uploads {
    private static final Duration KEPT = Duration.ofHours(12);
    private static final long ROOM = 200L << 20;
    private static final int PIECE = 64 << 10;

    /** Each upload holds a file open, so a tiny one is not free. */
    private static final long LEAST_CHARGE = 1L << 20;

    private record Kept(Upload upload, SeekableByteChannel file, int size, Instant since) {
        long charge() {
            return Math.max(LEAST_CHARGE, size);
        }
    }

    private final InstantSource clock;
    private final Map<String, Kept> oldestFirst = new LinkedHashMap<>();
    private long charged;

    public Uploads(InstantSource clock) {
        this.clock = clock;
    }

    public synchronized Upload keep(@Nullable Long scenarioId, String name, byte[] content) {
        try {
            Upload upload = new Upload(Tokens.fresh(), scenarioId, name);
            Kept kept = new Kept(upload, written(content), content.length, clock.instant());
            oldestFirst.put(upload.id(), kept);
            charged += kept.charge();
            makeRoom();
            return upload;
        } catch (IOException noScratchSpace) {
            throw new UncheckedIOException(noScratchSpace);
        }
    }

    /** An upload is found only for the scenario that it was made for. */
    public synchronized Upload get(@Nullable Long scenarioId, String id) {
        Upload upload = find(id).upload();
        if (!Objects.equals(upload.scenarioId(), scenarioId)) {
            throw new NotFound("import.upload.gone");
        }
        return upload;
    }

    public synchronized byte[] content(Upload upload) {
        Kept kept = find(upload.id());
        try {
            return Channels.newInputStream(kept.file().position(0)).readNBytes(kept.size());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private Kept find(String id) {
        Kept kept = oldestFirst.get(id);
        if (kept == null || expired(kept)) {
            throw new NotFound("import.upload.gone");
        }
        return kept;
    }

    private void makeRoom() throws IOException {
        for (Iterator<Kept> all = oldestFirst.values().iterator(); all.hasNext(); ) {
            Kept oldest = all.next();
            if (charged <= ROOM && !expired(oldest)) {
                return;
            }
            all.remove();
            charged -= oldest.charge();
            oldest.file().close();
        }
    }

    private boolean expired(Kept kept) {
        return kept.since().plus(KEPT).isBefore(clock.instant());
    }

    private static SeekableByteChannel written(byte[] content) throws IOException {
        SeekableByteChannel file =
                Files.newByteChannel(Files.createTempFile("blockyard", ".upload"), READ, WRITE, DELETE_ON_CLOSE);
        try {
            // In pieces, because a channel copies each write into native memory that its thread then keeps.
            OutputStream out = Channels.newOutputStream(file);
            for (int from = 0; from < content.length; from += PIECE) {
                out.write(content, from, Math.min(PIECE, content.length - from));
            }
            return file;
        } catch (IOException full) {
            file.close();
            throw full;
        }
    }
}
