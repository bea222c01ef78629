package blockyard.exchange.schedule;

import blockyard.exchange.sheet.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How much speaks for a list of activities: starts and ends, and blocks that recur in other processes or shops. */
enum ActivityEvidence {
    NONE,
    SOME,
    CLEAR;

    static ActivityEvidence of(Layout activities, List<Row> rows) {
        if (!activities.has(Field.BLOCK) || !activities.has(Field.ACTIVITY_START)) {
            return NONE;
        }
        Map<List<String>, String> firstWork = new HashMap<>();
        int recurring = 0;
        int inOtherWork = 0;
        String ship = "";
        String block = "";
        for (Row row : rows) {
            ship = orAbove(activities.text(row, Field.SHIP), ship);
            block = orAbove(activities.text(row, Field.BLOCK), block);
            String work = activities.text(row, Field.PROCESS) + "\t" + activities.text(row, Field.SHOP);
            String first = block.isEmpty() ? null : firstWork.putIfAbsent(List.of(ship, block), work);
            recurring += first == null ? 0 : 1;
            inOtherWork += first == null || first.equals(work) ? 0 : 1;
        }
        boolean describesWork = activities.has(Field.PROCESS) && activities.has(Field.SHOP);
        if (activities.has(Field.ACTIVITY_END)
                && inOtherWork > 0
                && (describesWork || 3 * inOtherWork >= rows.size())) {
            return CLEAR;
        }
        return describesWork || inOtherWork > 0 || 3 * recurring > rows.size() ? SOME : NONE;
    }

    private static String orAbove(String text, String above) {
        return text.isEmpty() || Vocabulary.meansDitto(text) ? above : text;
    }
}
