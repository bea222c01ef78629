package blockyard.exchange.sheet;

import blockyard.yard.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.poi.util.XMLHelper;

/** The XML parts of an .xlsx file, each read as a stream of tags, within the limit on unpacked size. */
final class XlsxArchive {
    private final ZipFile zip;
    private final XMLInputFactory parsers = XMLHelper.newXMLInputFactory();
    private final Set<String> counted = new HashSet<>();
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

    Tags open(String part) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = zip.getEntry(part);
        if (entry == null || entry.getSize() < 0) {
            throw new IOException("no part " + part);
        }
        if (counted.add(part)) {
            unpacked += Math.min(entry.getSize(), Integer.MAX_VALUE);
        }
        Refusal.unless(
                unpacked <= FileLimits.UNPACKED_BYTES,
                "import.file.unpacksTooLarge",
                FileLimits.UNPACKED_BYTES / FileLimits.MEGABYTE);
        // A part that understates its size is cut off there, and so fails as damaged.
        return new Tags(BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(entry.getSize())
                .get());
    }

    /** A cursor over the opening tags of one part. */
    final class Tags implements AutoCloseable {
        private static final int LONGEST_TEXT = FileLimits.MEGABYTE;

        private final InputStream bytes;
        private final XMLStreamReader xml;
        private int bytesInToken;

        private Tags(InputStream part) throws XMLStreamException {
            bytes = new ProxyInputStream(part) {
                @Override
                protected void afterRead(int count) throws IOException {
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
