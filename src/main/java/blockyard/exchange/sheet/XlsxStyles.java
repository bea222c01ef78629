package blockyard.exchange.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** Reads the part of an .xlsx workbook that lists the styles to which its cells refer by number. */
final class XlsxStyles {
    private final Map<Integer, NumberStyle> formats = new HashMap<>();
    private final BitSet struckFonts = new BitSet();
    private final List<CellStyle> styles = new ArrayList<>();

    private XlsxStyles() {}

    static List<CellStyle> read(Tags tags) throws XMLStreamException {
        XlsxStyles reader = new XlsxStyles();
        while (tags.next()) {
            switch (tags.name()) {
                case "numFmts" -> reader.readFormats(tags);
                case "fonts" -> reader.readFonts(tags);
                case "cellXfs" -> reader.readStyles(tags);
                default -> {}
            }
        }
        return reader.styles;
    }

    /** Whether the present tag turns striking on: {@code <strike/>} does, and {@code <strike val="0"/>} does not. */
    static boolean strikes(Tags tags) {
        return tags.name().equals("strike") && (tags.attribute("val").isEmpty() || tags.flag("val"));
    }

    private void readFormats(Tags tags) throws XMLStreamException {
        for (int list = tags.depth(); tags.nextBelow(list); ) {
            if (tags.name().equals("numFmt") && formats.size() < FileLimits.STYLES) {
                int id = tags.number("numFmtId", 0);
                formats.put(id, NumberStyle.of(id, tags.attribute("formatCode")));
            }
        }
    }

    private void readFonts(Tags tags) throws XMLStreamException {
        int font = -1;
        for (int list = tags.depth(); tags.nextBelow(list); ) {
            if (tags.name().equals("font")) {
                font++;
            } else if (strikes(tags)) {
                struckFonts.set(font);
            }
        }
    }

    private void readStyles(Tags tags) throws XMLStreamException {
        for (int list = tags.depth(); tags.nextBelow(list); ) {
            if (tags.name().equals("xf") && styles.size() < FileLimits.STYLES) {
                NumberStyle format =
                        formats.computeIfAbsent(tags.number("numFmtId", 0), id -> NumberStyle.of(id, null));
                styles.add(new CellStyle(format, struckFonts.get(tags.number("fontId", 0))));
            }
        }
    }
}
