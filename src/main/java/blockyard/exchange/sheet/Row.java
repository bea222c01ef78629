package blockyard.exchange.sheet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** A row of a table, with each cell trimmed and rid of invisible characters. */
public final class Row {
    private static final String BETWEEN_CELLS = "\u001f";
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\u200b\\ufeff&&[^\\n\\t]]");
    private static final Pattern ODD_SPACE = Pattern.compile("\\p{Zs}");

    private final int number;

    /** One string, because a string for each cell would take ten times the memory. */
    private final String joined;

    private final Marks marks;
    private final int fields;

    /** What a spreadsheet shows of a row besides its text. The sets of columns are never changed. */
    record Marks(boolean hidden, BitSet struck, BitSet partlyStruck) {
        static final Marks NONE = new Marks(false, new BitSet(), new BitSet());

        static Marks of(boolean hidden, BitSet struck, BitSet partlyStruck) {
            return hidden || !struck.isEmpty() || !partlyStruck.isEmpty()
                    ? new Marks(hidden, (BitSet) struck.clone(), (BitSet) partlyStruck.clone())
                    : NONE;
        }
    }

    Row(int number, List<String> cells, Marks marks, int fields) {
        List<String> clean = new ArrayList<>(cells.size());
        cells.forEach(cell -> clean.add(clean(cell)));
        while (!clean.isEmpty() && clean.get(clean.size() - 1).isEmpty()) {
            clean.remove(clean.size() - 1);
        }
        this.number = number;
        this.marks = marks;
        this.fields = fields;
        this.joined = String.join(BETWEEN_CELLS, clean);
    }

    /** The number that a spreadsheet shows beside it, from 1. */
    public int number() {
        return number;
    }

    /** The cells up to the last one that is not empty. */
    public List<String> cells() {
        return Collections.unmodifiableList(Arrays.asList(joined.split(BETWEEN_CELLS, -1)));
    }

    /** Whether no cell begins with a digit, as in a header. */
    public boolean wordsOnly() {
        int from = 0;
        do {
            if (from < joined.length() && Character.isDigit(joined.charAt(from))) {
                return false;
            }
            from = joined.indexOf(BETWEEN_CELLS, from) + 1;
        } while (from > 0);
        return true;
    }

    /** The text in a column, counted from 0; empty if the row has none there. */
    public String cell(int column) {
        int from = 0;
        for (int passed = 0; passed < column; passed++) {
            from = joined.indexOf(BETWEEN_CELLS, from) + 1;
            if (from == 0) {
                return "";
            }
        }
        int to = joined.indexOf(BETWEEN_CELLS, from);
        return joined.substring(from, to < 0 ? joined.length() : to);
    }

    int length() {
        return joined.length();
    }

    /** Whether it was hidden, by hand or by a filter. */
    public boolean hidden() {
        return marks.hidden();
    }

    public Strike strike(int column) {
        return marks.struck().get(column) ? Strike.WHOLE : marks.partlyStruck().get(column) ? Strike.PART : Strike.NONE;
    }

    /** How many fields its line of text has, empty ones included; 0 in a workbook, whose cells cannot shift. */
    public int fields() {
        return fields;
    }

    Row with(int column, CellText cell) {
        List<String> cells = new ArrayList<>(cells());
        put(cells, column, cell.text());
        BitSet struck = (BitSet) marks.struck().clone();
        struck.set(column, cell.strike() == Strike.WHOLE);
        return new Row(number, cells, Marks.of(hidden(), struck, marks.partlyStruck()), fields);
    }

    static void put(List<String> cells, int column, String text) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    private static String clean(String cell) {
        for (int index = 0; index < cell.length(); index++) {
            char letter = cell.charAt(index);
            if ((letter < ' ' || letter > '~') && (letter < '가' || letter > '힣')) {
                String visible = INVISIBLE.matcher(cell).replaceAll("");
                // macOS stores Hangul and accents in pieces, which look the same but compare differently.
                return Normalizer.normalize(ODD_SPACE.matcher(visible).replaceAll(" "), Normalizer.Form.NFC)
                        .strip();
            }
        }
        return cell.strip();
    }
}
