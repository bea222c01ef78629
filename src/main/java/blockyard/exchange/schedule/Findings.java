package blockyard.exchange.schedule;

import blockyard.yard.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gathers the problems and notices of one reading. A row with a problem gives no block. */
final class Findings {
    private static final int LONGEST_QUOTE = 60;

    private final Layout layout;
    private final List<Finding> problems = new ArrayList<>();
    private final List<Finding> notices = new ArrayList<>();

    Findings(Layout layout) {
        this.layout = layout;
    }

    /** A cell's text, short enough to stand in a message. */
    static String quote(String text) {
        String line = text.replace('\n', ' ');
        return line.length() <= LONGEST_QUOTE ? line : line.substring(0, LONGEST_QUOTE) + "…";
    }

    void problem(int row, Field field, String key, Object... arguments) {
        problems.add(new Finding(row, layout.nameOf(field), Message.of("import.problem." + key, arguments)));
    }

    void fileProblem(String key, Object... arguments) {
        problems.add(new Finding(0, "", Message.of("import.problem." + key, arguments)));
    }

    /** @param row 0 for the file as a whole */
    void notice(int row, String key, Object... arguments) {
        notices.add(new Finding(row, "", Message.of("import.notice." + key, arguments)));
    }

    int problemCount() {
        return problems.size();
    }

    List<Finding> problems() {
        return byRow(problems);
    }

    List<Finding> notices() {
        return byRow(notices);
    }

    private static List<Finding> byRow(List<Finding> findings) {
        return findings.stream().sorted(Comparator.comparingInt(Finding::row)).toList();
    }
}
