package blockyard.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import blockyard.record.saved.StorageFailure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.h2.store.fs.FileUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Notices a database that is older than a write it has acknowledged, as when a disk ignores syncs or an old copy is put
 * in its place. A database cannot know that of itself, so the version of its last write is kept in a file beside it.
 */
final class Receipts {
    static final String RECEIPT = "blockyard.receipt";
    static final String WARNING = "data-loss.txt";

    private static final Logger LOG = LoggerFactory.getLogger(Receipts.class);

    /** Each overwrites the last in place. Without the checksum, a mix of two could name a version that never was. */
    private record Receipt(long version, Instant time) {
        static final int BYTES = 2 * Long.BYTES + Integer.BYTES;

        static Optional<Receipt> parse(byte[] bytes) {
            ByteBuffer fields = ByteBuffer.wrap(Arrays.copyOf(bytes, BYTES));
            return Optional.of(new Receipt(fields.getLong(), Instant.ofEpochMilli(fields.getLong())))
                    .filter(receipt -> Arrays.equals(receipt.bytes(), bytes));
        }

        byte[] bytes() {
            ByteBuffer fields = ByteBuffer.allocate(BYTES).putLong(version).putLong(time.toEpochMilli());
            CRC32C checksum = new CRC32C();
            checksum.update(fields.array(), 0, fields.position());
            return fields.putInt((int) checksum.getValue()).array();
        }
    }

    private final Path receipt;
    private final Path warning;
    private long lastIssued;

    Receipts(Path folder) {
        this.receipt = folder.resolve(RECEIPT);
        this.warning = folder.resolve(WARNING);
    }

    /**
     * For a version that is on disk. So a receipt is never ahead of a sound database, and need not be synced. The write
     * has succeeded whatever becomes of its receipt.
     */
    void issue(long version) {
        try {
            if (version < lastIssued) {
                reportLoss("It went back from version " + lastIssued + " to " + version + " while it was in use.");
            }
            lastIssued = version;
            try (FileChannel file = FileUtils.open(DatabaseFile.uninterruptible(receipt), "rw")) {
                FileRanges.write(file, 0, new Receipt(version, Instant.now()).bytes());
            }
        } catch (IOException fault) {
            LOG.warn("{} could not be written: {}", receipt, StorageFailure.causeOf(fault));
        }
    }

    /** A file that was created after the last receipt has been restored, perhaps by a release that knows of none. */
    void compareWith(long version, Instant created) throws IOException {
        Optional<Receipt> last = last().filter(it -> it.version() > version && created.isBefore(it.time()));
        if (last.isPresent()) {
            reportLoss("It is at version %s, but had acknowledged version %s at %s."
                    .formatted(version, last.get().version(), last.get().time()));
        }
    }

    void compareWithNoDatabase() throws IOException {
        Optional<Receipt> last = last();
        if (last.isPresent()) {
            reportLoss("Its file is gone, but it had acknowledged a change at "
                    + last.get().time() + ".");
        }
    }

    /** The warning takes the place of the receipt, and stands until it is deleted. */
    void reportLoss(String evidence) throws IOException {
        String earlier = lossReported() ? new String(Files.readAllBytes(warning), US_ASCII) : "";
        String text = earlier + Instant.now() + " The database has lost changes. " + evidence + "\n";
        LOG.error("The database has lost changes. {}", evidence);
        DataFolder.publish(Files.writeString(DataFolder.unfinishedIn(warning.resolveSibling(""), ""), text), warning);
        forget();
    }

    boolean lossReported() {
        return Files.exists(warning);
    }

    void remindOfLoss() {
        if (lossReported()) {
            LOG.error(
                    "The database is older than a change that it acknowledged. Restore a newer backup, or have the"
                            + " missing changes entered again and delete {}",
                    warning);
        }
    }

    void dismissLoss() throws IOException {
        Files.deleteIfExists(warning);
        DataFolder.syncNameOf(warning);
    }

    /** Before the database gives way to a new file, whose versions are counted afresh. */
    void forget() throws IOException {
        Files.deleteIfExists(receipt);
        DataFolder.syncNameOf(receipt);
    }

    private Optional<Receipt> last() throws IOException {
        if (Files.notExists(receipt)) {
            return Optional.empty();
        }
        try (FileChannel file = FileChannel.open(receipt)) {
            return Receipt.parse(FileRanges.read(file, 0, Receipt.BYTES));
        }
    }
}
