package blockyard.web.map;

/**
 * A line of text that stays inside its cell. It is set smaller if need be, and loses its beginning as a last resort,
 * because the names of one yard tend to differ at the end.
 *
 * @param size of the font, in pixels of the drawing
 */
public record FittedText(String text, int size) {
    private static final int SMALLEST = 9;
    private static final String CUT = "…";

    /** Where the wide letters of Korean, Chinese and Japanese begin. */
    private static final int FIRST_WIDE = 0x1100;

    static FittedText of(String text, int usualSize, int width) {
        String shown = text;
        for (int start = 0; ems(shown) * SMALLEST > width; shown = CUT + text.substring(start)) {
            start = text.offsetByCodePoints(start, 1);
        }
        return new FittedText(shown, (int) Math.min(usualSize, width / ems(shown)));
    }

    public boolean present() {
        return !text.isEmpty();
    }

    /** The server does not know the reader's font, so these are the widths of a broad, bold one. */
    private static double ems(String text) {
        return text.codePoints().mapToDouble(FittedText::ems).sum();
    }

    private static double ems(int letter) {
        if (letter >= FIRST_WIDE || "MWmw@%".indexOf(letter) >= 0) {
            return 1.05;
        }
        if ("-/.,:() Iijl".indexOf(letter) >= 0) {
            return 0.42;
        }
        return Character.isUpperCase(letter) ? 0.78 : 0.7;
    }
}
