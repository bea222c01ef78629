package blockyard.exchange.sheet;

import blockyard.yard.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.poi.util.XMLHelper;
import org.jspecify.annotations.Nullable;

/** A cursor over the opening tags of an XML document, which is streamed. */
final class Tags implements AutoCloseable {
    private static final int LONGEST_TEXT = FileLimits.MEGABYTE;
    private static final String COMPATIBILITY = "http://schemas.openxmlformats.org/markup-compatibility/2006";

    private final InputStream bytes;
    private final XMLStreamReader xml;
    private int bytesInToken;
    private int depth;

    /** @param encoding null to go by the document's own declaration */
    Tags(InputStream content, @Nullable Charset encoding) throws XMLStreamException {
        bytes = new ProxyInputStream(content) {
            @Override
            protected void afterRead(int count) throws IOException {
                // The parser holds a whole attribute or comment in memory, however long.
                bytesInToken += count;
                if (bytesInToken > LONGEST_TEXT) {
                    throw new IOException("endless token");
                }
            }
        };
        XMLInputFactory parsers = XMLHelper.newXMLInputFactory();
        parsers.setProperty(XMLInputFactory.IS_COALESCING, false);
        parsers.setProperty("jdk.xml.maxElementDepth", 100);
        xml = encoding == null
                ? parsers.createXMLStreamReader(bytes)
                : parsers.createXMLStreamReader(new InputStreamReader(bytes, encoding));
    }

    /** Moves to the next opening tag of the document. */
    boolean next() throws XMLStreamException {
        return nextBelow(0);
    }

    /** How deep the present tag lies. The root has 1. */
    int depth() {
        return depth;
    }

    /** Moves to the next opening tag, unless the element that was opened at this depth ends first. */
    boolean nextBelow(int element) throws XMLStreamException {
        return nextBelow(element, text -> {});
    }

    /** The same, handing over the text that it passes. */
    boolean nextBelow(int element, Consumer<String> text) throws XMLStreamException {
        while (depth >= element && xml.hasNext()) {
            int event = step();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.accept(xml.getText());
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                // A choice is for programs that know some extension. The fallback says the same for all others.
                if (!(name().equals("Choice") && COMPATIBILITY.equals(xml.getNamespaceURI()))) {
                    return true;
                }
                skip();
            }
        }
        return false;
    }

    /** Passes over all that the present tag holds. */
    void skip() throws XMLStreamException {
        int element = depth;
        while (depth >= element) {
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

    int number(String attribute, int otherwise) {
        String value = attribute(attribute);
        return value.isEmpty() ? otherwise : Integer.parseInt(value);
    }

    boolean flag(String attribute) {
        String value = attribute(attribute);
        return value.equals("1") || value.equals("true");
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
        int event = xml.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        return event;
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
