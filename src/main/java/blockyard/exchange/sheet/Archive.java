package blockyard.exchange.sheet;

import blockyard.yard.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ChecksumInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** The XML parts of an .xlsx or .ods file, each read as a stream of tags, within the limit on unpacked size. */
final class Archive {
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");
    private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]");

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
    private final Map<String, Long> charged = new HashMap<>();
    private long unpacked;

    Archive(byte[] file) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get();
        zip.getEntries().asIterator().forEachRemaining(entry -> entries.putIfAbsent(key(entry.getName()), entry));
    }

    boolean has(String part) {
        return entries.containsKey(key(part));
    }

    /** The part that another refers to, by a path from the root or from its own folder. */
    static String resolve(String source, String target) {
        String path = target.replace('\\', '/');
        return key(path.startsWith("/") ? path : source.substring(0, source.lastIndexOf('/') + 1) + path);
    }

    /** Part names ignore case and may be percent-encoded, and some exporters write them with backslashes. */
    private static String key(String name) {
        String decoded = ESCAPES.matcher(name)
                .replaceAll(escapes ->
                        Matcher.quoteReplacement(URLDecoder.decode(escapes.group(), StandardCharsets.UTF_8)));
        Deque<String> path = new ArrayDeque<>();
        SEPARATOR.splitAsStream(decoded.toLowerCase(Locale.ROOT)).forEach(step -> {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.addLast(step);
            }
        });
        return String.join("/", path);
    }

    /** For a part that is read to its end, and so can be refused by its size at once. */
    Tags open(String part) throws IOException, XMLStreamException {
        charge(part, entry(part).getSize());
        return openBeginning(part);
    }

    /** For a look at the first rows of a sheet, which counts only as far as it goes. */
    Tags openBeginning(String part) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = entry(part);
        // A part that understates its size is cut off there, and so fails as damaged.
        InputStream bounded = BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(entry.getSize())
                .get();
        // A flipped bit may leave sound XML with other dates in it, which only the checksum reveals.
        InputStream checked = ChecksumInputStream.builder()
                .setInputStream(bounded)
                .setChecksum(new CRC32())
                .setExpectedChecksumValue(entry.getCrc())
                .get();
        return new Tags(charging(part, checked), null);
    }

    private InputStream charging(String part, InputStream content) {
        return new ProxyInputStream(content) {
            private long bytesRead;

            @Override
            protected void afterRead(int count) {
                bytesRead += count;
                charge(part, bytesRead);
            }
        };
    }

    private ZipArchiveEntry entry(String part) throws IOException {
        ZipArchiveEntry entry = entries.get(key(part));
        if (entry == null || entry.getSize() < 0) {
            throw new IOException("no part " + part);
        }
        return entry;
    }

    /** A part that is read twice counts once. */
    private void charge(String part, long bytes) {
        long more = Math.min(bytes, Integer.MAX_VALUE) - charged.getOrDefault(part, 0L);
        if (more > 0) {
            charged.merge(part, more, Long::sum);
            unpacked += more;
        }
        Refusal.unless(
                unpacked <= FileLimits.UNPACKED_BYTES,
                "import.file.unpacksTooLarge",
                FileLimits.UNPACKED_BYTES / FileLimits.MEGABYTE);
    }
}
