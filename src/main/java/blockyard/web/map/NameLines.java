package blockyard.web.map;

/**
 * A block's name on two lines, for a cell.
 *
 * @param upper the first part of a long name, usually the ship; empty for a short one
 * @param lower the end, which is what tells the blocks of a yard apart
 */
public record NameLines(String upper, String lower) {
    private static final String SEPARATORS = "-_/ ";

    /** In characters: a name this short stays on one line, and so does a longer one that has no separator. */
    private static final int SHORT = 7;

    private static final int LINE = 9;

    /** Breaks after the first separator that leaves at most a line, or else at the last, or else in the middle. */
    public static NameLines of(String name) {
        int cut = 0;
        for (int index = 1; index < name.length() - 1 && name.length() - cut > (cut == 0 ? SHORT : LINE); index++) {
            if (SEPARATORS.indexOf(name.charAt(index)) >= 0 && name.charAt(index + 1) != '(') {
                cut = index + 1;
            }
        }
        if (cut == 0 && name.length() > LINE) {
            cut = name.offsetByCodePoints(0, name.codePointCount(0, name.length()) / 2);
        }
        return new NameLines(name.substring(0, cut), name.substring(cut));
    }
}
