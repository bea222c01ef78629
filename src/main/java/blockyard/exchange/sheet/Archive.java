package blockyard.exchange.sheet;

import blockyard.yard.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ChecksumInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.poi.util.XMLHelper;

/** The XML parts of an .xlsx file, each read as a stream of tags, within the limit on unpacked size. */
final class XlsxArchive {
    private final ZipFile zip;
    private final XMLInputFactory parsers = XMLHelper.newXMLInputFactory();
    private final Map<String, Long> charged = new HashMap<>();
    private long unpacked;

    XlsxArchive(byte[] file) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get();
        parsers.setProperty(XMLInputFactory.IS_COALESCING, false);
        parsers.setProperty("jdk.xml.maxElementDepth", 100);
    }

    boolean has(String part) {
        return zip.getEntry(part) != null;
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
        return new Tags(
                part,
                ChecksumInputStream.builder()
                        .setInputStream(bounded)
                        .setChecksum(new CRC32())
                        .setExpectedChecksumValue(entry.getCrc())
                        .get());
    }

    private ZipArchiveEntry entry(String part) throws IOException {
        ZipArchiveEntry entry = zip.getEntry(part);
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

    /** A cursor over the opening tags of one part. */
    final class Tags implements AutoCloseable {
        private static final int LONGEST_TEXT = FileLimits.MEGABYTE;

        private final InputStream bytes;
        private final XMLStreamReader xml;
        private long bytesRead;
        private int bytesInToken;

        private Tags(String part, InputStream content) throws XMLStreamException {
            bytes = new ProxyInputStream(content) {
                @Override
                protected void afterRead(int count) throws IOException {
                    bytesRead += count;
                    charge(part, bytesRead);
                    // The parser holds a whole attribute or comment in memory, however long.
                    bytesInToken += count;
                    if (bytesInToken > LONGEST_TEXT) {
                        throw new IOException("endless token");
                    }
                }
            };
            xml = parsers.createXMLStreamReader(bytes);
        }

        /** Moves to the next opening tag of the part. */
        boolean next() throws XMLStreamException {
            return nextWithin("");
        }

        /** Moves to the next opening tag, unless the named element ends first. */
        boolean nextWithin(String element) throws XMLStreamException {
            while (xml.hasNext()) {
                int event = step();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    return true;
                }
                if (event == XMLStreamConstants.END_ELEMENT && name().equals(element)) {
                    return false;
                }
            }
            return false;
        }

        /** The checksum is compared at the end. */
        void skipToEnd() throws XMLStreamException {
            while (xml.hasNext()) {
                step();
            }
        }

        String name() {
            return xml.getLocalName();
        }

        /** Empty if the tag has no such attribute. */
        String attribute(String name) {
            return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
        }

        /** The text inside this tag. */
        String text() throws XMLStreamException {
            StringBuilder text = new StringBuilder();
            while (step() != XMLStreamConstants.END_ELEMENT) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                Refusal.unless(text.length() <= LONGEST_TEXT, "import.file.tooMuchText");
            }
            return text.toString();
        }

        private int step() throws XMLStreamException {
            bytesInToken = 0;
            return xml.next();
        }

        @Override
        public void close() throws IOException {
            bytes.close();
        }
    }
}
