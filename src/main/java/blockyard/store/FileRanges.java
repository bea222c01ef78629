package blockyard.store;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Reads and writes whole ranges, of which one call to a channel may do only a part. */
final class FileRanges {
    private FileRanges() {}

    /** Fewer bytes if the file ends first. */
    static byte[] read(FileChannel file, long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate((int) Math.max(0, Math.min(length, file.size() - position)));
        while (bytes.hasRemaining()) {
            if (file.read(bytes, position + bytes.position()) < 0) {
                throw new EOFException("The file shrank while it was read");
            }
        }
        return bytes.array();
    }

    static void write(FileChannel file, long position, byte[] content) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(content);
        while (bytes.hasRemaining()) {
            file.write(bytes, position + bytes.position());
        }
    }
}
