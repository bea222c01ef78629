package blockyard.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * What a journal holds: enough to tell whether one write of a chunk and its header is complete, and to take it back.
 *
 * @param checksum of the chunk
 * @param overwritten what stood in the chunk's place, as far as the file reached
 */
@SuppressWarnings("ArrayRecordComponent") // Records are never compared, and the bytes are never changed.
record UndoRecord(
        StoreHeader before,
        StoreHeader after,
        long sizeBefore,
        long position,
        int length,
        int checksum,
        byte[] overwritten) {
    /** The length and the checksum of the rest. */
    private static final int PREFIX_BYTES = 2 * Integer.BYTES;

    static UndoRecord of(FileChannel file, StoreHeader before, StoreHeader after, long position, byte[] chunk)
            throws IOException {
        byte[] overwritten = FileRanges.read(file, position, chunk.length);
        return new UndoRecord(before, after, file.size(), position, chunk.length, checksumOf(chunk), overwritten);
    }

    /** Empty if the journal is empty or torn. Then the write that it was meant for has not begun. */
    static Optional<UndoRecord> readFrom(FileChannel journal) throws IOException {
        ByteBuffer prefix = ByteBuffer.wrap(Arrays.copyOf(FileRanges.read(journal, 0, PREFIX_BYTES), PREFIX_BYTES));
        byte[] body = FileRanges.read(journal, PREFIX_BYTES, prefix.getInt());
        if (body.length == 0 || checksumOf(body) != prefix.getInt()) {
            return Optional.empty();
        }
        DataInputStream fields = new DataInputStream(new ByteArrayInputStream(body));
        return Optional.of(new UndoRecord(
                StoreHeader.parse(fields.readUTF()).orElseThrow(),
                StoreHeader.parse(fields.readUTF()).orElseThrow(),
                fields.readLong(),
                fields.readLong(),
                fields.readInt(),
                fields.readInt(),
                fields.readAllBytes()));
    }

    /** Replaces the record that was there, and syncs. */
    void writeTo(FileChannel journal) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream fields = new DataOutputStream(bytes);
        fields.writeUTF(before.line());
        fields.writeUTF(after.line());
        fields.writeLong(sizeBefore);
        fields.writeLong(position);
        fields.writeInt(length);
        fields.writeInt(checksum);
        fields.write(overwritten);
        byte[] body = bytes.toByteArray();
        ByteBuffer whole = ByteBuffer.allocate(PREFIX_BYTES + body.length);
        whole.putInt(body.length).putInt(checksumOf(body)).put(body);
        FileRanges.write(journal, 0, whole.array());
        journal.force(false);
    }

    /** False for any other file that has been put in the place of the one it was written for. */
    boolean belongsTo(FileChannel file) throws IOException {
        return file.size() >= sizeBefore
                && StoreHeader.in(file)
                        .map(header -> header.equals(before) || header.equals(after))
                        .orElse(true);
    }

    boolean isCompleteIn(FileChannel file) throws IOException {
        return Arrays.equals(FileRanges.read(file, 0, StoreHeader.BYTES), after.blocks())
                && checksumOf(FileRanges.read(file, position, length)) == checksum;
    }

    /** It needs no free space, and may be cut short and repeated any number of times. */
    void undo(FileChannel file) throws IOException {
        file.truncate(sizeBefore);
        FileRanges.write(file, position, overwritten);
        FileRanges.write(file, 0, before.blocks());
        file.force(true);
    }

    private static int checksumOf(byte[] bytes) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes);
        return (int) checksum.getValue();
    }
}
