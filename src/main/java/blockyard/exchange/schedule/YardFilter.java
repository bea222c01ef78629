package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Findings.quote;

import java.util.ArrayList;
import java.util.List;

/** Keeps the rows of several yards from being planned into one unawares. */
final class YardFilter {
    private static final int MOST_NAMED = 12;

    private YardFilter() {}

    /** The yards that the lines name, in the order of the file. */
    static List<String> yardsOf(List<Line> lines) {
        return lines.stream()
                .map(YardFilter::yard)
                .filter(yard -> !yard.isEmpty())
                .distinct()
                .toList();
    }

    /**
     * @param only the yard whose lines are wanted; empty for all
     * @param onSite the schedule is for a site of several yards, which keeps them apart
     */
    static List<Line> apply(List<Line> lines, List<String> yards, String only, boolean onSite, Findings findings) {
        List<String> named =
                yards.stream().limit(MOST_NAMED).map(Findings::quote).toList();
        if (only.isEmpty()) {
            if (yards.size() > 1 && !onSite) {
                findings.notice(Notice.SEVERAL_YARDS, lines.get(0).layout().nameOf(Field.YARD), yards.size(), named);
            }
            return lines;
        }
        if (yards.stream().noneMatch(only::equalsIgnoreCase)) {
            findings.fileProblem(yards.isEmpty() ? "noYards" : "noSuchYard", quote(only), named);
            return List.of();
        }
        List<Line> kept = new ArrayList<>();
        String above = "";
        for (Line line : lines) {
            // Merged cells that are saved as CSV leave the yard beside its first block only.
            boolean own = !yard(line).isEmpty();
            above = own ? yard(line) : above;
            if (!above.equalsIgnoreCase(only)) {
                findings.notice(line.number(), Notice.OTHER_YARD, quote(line.text(Field.BLOCK)), quote(only));
            } else {
                kept.add(line);
            }
            if (!own && !above.isEmpty()) {
                findings.notice(line.number(), Notice.YARD_ABOVE, quote(above));
            }
        }
        return kept;
    }

    private static String yard(Line line) {
        String text = line.text(Field.YARD);
        return Vocabulary.meansNothing(text) || Vocabulary.meansDitto(text) ? "" : text;
    }
}
