package blockyard.exchange.paste;

/** The beginning of a cell's text, for quoting in a message. */
public final class Excerpt {
    private static final int LENGTH = 40;

    private Excerpt() {}

    public static String of(String text) {
        return text.codePointCount(0, text.length()) <= LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LENGTH)) + "…";
    }
}
