package blockyard.exchange.sheet;

import java.util.regex.Pattern;

/** What a text file holds, whatever its name says. */
public enum TextForm {
    DELIMITED,
    WEB_PAGE,
    XML_WORKBOOK,
    /** A page and its pictures in one file, as in an e-mail. */
    WEB_ARCHIVE;

    /** A title such as {@code <East yard>} is no markup, so the first tag must be a known one. */
    private static final Pattern MARKUP = Pattern.compile(
            "(?i)\\s*+<(\\?xml|!--|!doctype|(html|head|meta|title|table|style|link|script|body|div|form)[\\s>])");

    private static final Pattern TABLE = Pattern.compile("(?i)<table[\\s>]");
    private static final Pattern FIRST_LINE_HAS_CELLS = Pattern.compile("[^\\n<,;|\\t]*+[,;|\\t]");

    static TextForm of(String beginning) {
        String text = beginning.stripLeading();
        if (text.regionMatches(true, 0, "MIME-Version:", 0, "MIME-Version:".length())) {
            return WEB_ARCHIVE;
        }
        if (text.startsWith("<") && text.contains(XmlWorkbook.NAMESPACE) && !text.contains("<html")) {
            return XML_WORKBOOK;
        }
        // A server may print a line of its own before the page, and a note in a CSV file may hold a tag.
        boolean laterTable = !FIRST_LINE_HAS_CELLS.matcher(text).lookingAt()
                && TABLE.matcher(text).find();
        return MARKUP.matcher(text).lookingAt() || laterTable ? WEB_PAGE : DELIMITED;
    }
}
