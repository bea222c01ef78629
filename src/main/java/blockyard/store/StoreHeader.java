package blockyard.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;

/**
 * The start of an H2 file: one checksummed line of attributes, in each of two blocks. H2 writes each version of the
 * database as a chunk somewhere after it, and the header names the chunk at which the search for the newest begins.
 *
 * <pre>H:2,block:1c,blockSize:1000,chunk:5e,created:19b43c1f2a0,format:3,version:5e,fletcher:7d1f09c4</pre>
 */
record StoreHeader(Map<String, String> attributes) {
    static final int BLOCK = 4096;
    static final int BYTES = 2 * BLOCK;

    private static final String CHECKSUM = ",fletcher:";
    private static final Pattern CHUNK = Pattern.compile("chunk:([0-9a-f]{1,8}),.*\\bversion:([0-9a-f]{1,15})\\b");

    /** Empty if neither copy is whole. */
    static Optional<StoreHeader> in(FileChannel file) throws IOException {
        return parse(FileRanges.read(file, 0, BYTES));
    }

    static Optional<StoreHeader> parse(byte[] blocks) {
        return parse(firstLine(blocks, 0)).or(() -> parse(firstLine(blocks, BLOCK)));
    }

    /** The mark of a clean shutdown is dropped, so that H2 opens a file in one way only, crash or no crash. */
    static Optional<StoreHeader> parse(String line) {
        int end = line.lastIndexOf(CHECKSUM);
        if (end < 0) {
            return Optional.empty();
        }
        try {
            Map<String, String> attributes = DataUtils.parseMap(line);
            if ((int) DataUtils.readHexLong(attributes, "fletcher", 0) != checksum(line.substring(0, end))) {
                return Optional.empty();
            }
            attributes.remove("fletcher");
            attributes.remove("clean");
            return Optional.of(new StoreHeader(Map.copyOf(attributes)));
        } catch (MVStoreException damaged) {
            return Optional.empty();
        }
    }

    /** The version of the chunk that it names. */
    long version() {
        return DataUtils.readHexLong(attributes, "version", 0);
    }

    /** When the file was created, in milliseconds since 1970. */
    long created() {
        return DataUtils.readHexLong(attributes, "created", 0);
    }

    /** This header, changed to name a chunk. Empty unless the bytes begin as a chunk does, with its own attributes. */
    Optional<StoreHeader> naming(byte[] chunk, long position) {
        Matcher ofChunk = CHUNK.matcher(firstLine(chunk, 0));
        if (!ofChunk.lookingAt()) {
            return Optional.empty();
        }
        Map<String, String> changed = new HashMap<>(attributes);
        changed.put("block", Long.toHexString(position / BLOCK));
        changed.put("chunk", ofChunk.group(1));
        changed.put("version", ofChunk.group(2));
        return Optional.of(new StoreHeader(Map.copyOf(changed)));
    }

    String line() {
        String text = DataUtils.appendMap(new StringBuilder(), new HashMap<>(attributes))
                .toString();
        return text + CHECKSUM + Integer.toHexString(checksum(text));
    }

    byte[] blocks() {
        byte[] line = (line() + "\n").getBytes(ISO_8859_1);
        return ByteBuffer.allocate(BYTES).put(0, line).put(BLOCK, line).array();
    }

    private static int checksum(String text) {
        return DataUtils.getFletcher32(text.getBytes(ISO_8859_1), 0, text.length());
    }

    private static String firstLine(byte[] bytes, int start) {
        for (int end = start; end < Math.min(bytes.length, start + BLOCK); end++) {
            if (bytes[end] == '\n') {
                return new String(bytes, start, end - start, ISO_8859_1);
            }
        }
        return "";
    }
}
