package blockyard.exchange.sheet;

import blockyard.yard.Refusal;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ProxyReader;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/**
 * Reads a web page, which planning systems save under the name .xls. Its tables stand one under another on one sheet,
 * as they do in Excel. Each row is taken out of the document once it is read, so the page is never whole in memory.
 */
final class HtmlTables {
    /** The markup of one row, or all that lies between two. */
    private static final int LONGEST_STRETCH = FileLimits.MEGABYTE;

    private static final Pattern CLASS_RULE = Pattern.compile("\\.([\\w-]{1,80}+)\\s{0,80}+\\{([^{}]{0,2000}+)}");
    private static final Pattern STRIKES = Pattern.compile("(?i)line-through(?!\\s*+:\\s*+none)");
    private static final Pattern HIDES = Pattern.compile("(?i)display\\s*+:\\s*+none");
    private static final Pattern WHITE_SPACE = Pattern.compile("\\s++");
    private static final Set<String> STRIKING_TAGS = Set.of("s", "strike", "del");

    private final Rows rows = new Rows();
    private final Set<String> strikingClasses = new HashSet<>();
    private final Set<String> hidingClasses = new HashSet<>();

    /** For each column, the last row that a cell from above reaches into. */
    private final int[] coveredUntil = new int[FileLimits.COLUMNS];

    private int row;
    private int stretch;

    private HtmlTables() {}

    static Spreadsheet read(DecodedText text) {
        HtmlTables reader = new HtmlTables();
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(reader.bounded(text.text()), "")) {
            parser.iterator().forEachRemaining(reader::take);
        }
        Refusal.unless(reader.row > 0, "import.file.markup");
        LoadedSheets sheets = new LoadedSheets(false, text);
        sheets.add("", reader.rows, false);
        return sheets;
    }

    private Reader bounded(String page) {
        return new ProxyReader(new StringReader(page)) {
            @Override
            protected void afterRead(int count) {
                stretch += count;
                Refusal.unless(stretch <= LONGEST_STRETCH, "import.file.tooMuchText");
            }
        };
    }

    /** Elements come as they close. */
    private void take(Element element) {
        switch (element.normalName()) {
            case "style" -> readClasses(element.data());
            case "tr" -> {
                readRow(element);
                discard(element);
                stretch = 0;
            }
            case "table" -> {
                Arrays.fill(coveredUntil, 0);
                discard(element);
            }
            default -> {}
        }
    }

    /** Takes the white space and comments before it along. */
    private static void discard(Element element) {
        for (Node before = element.previousSibling();
                before != null && !(before instanceof Element);
                before = element.previousSibling()) {
            before.remove();
        }
        element.remove();
    }

    private void readClasses(String css) {
        CLASS_RULE.matcher(css).results().forEach(rule -> {
            if (STRIKES.matcher(rule.group(2)).find()) {
                strikingClasses.add(rule.group(1));
            }
            if (HIDES.matcher(rule.group(2)).find()) {
                hidingClasses.add(rule.group(1));
            }
        });
    }

    private void readRow(Element line) {
        row++;
        if (isHidden(line)) {
            rows.hideRow(row);
        }
        boolean struck = isStruck(line);
        int column = 0;
        for (Element cell = line.firstElementChild(); cell != null; cell = cell.nextElementSibling()) {
            if (!cell.nameIs("td") && !cell.nameIs("th")) {
                continue;
            }
            while (column < coveredUntil.length && coveredUntil[column] >= row) {
                column++;
            }
            CellText.Runs runs = new CellText.Runs();
            readRuns(cell, runs, struck);
            rows.put(row, column, runs.joined());
            int lastRow = row + span(cell, "rowspan") - 1;
            int end = Math.min(coveredUntil.length, column + span(cell, "colspan"));
            rows.mergeDown(row, column, lastRow);
            Arrays.fill(coveredUntil, column, end, lastRow);
            column = end;
        }
    }

    private void readRuns(Element element, CellText.Runs runs, boolean struckAround) {
        boolean struck = struckAround || isStruck(element);
        for (Node child : element.childNodes()) {
            if (child instanceof TextNode text) {
                runs.add(WHITE_SPACE.matcher(text.getWholeText()).replaceAll(" "), struck);
            } else if (child instanceof Element inner) {
                runs.add(inner.nameIs("br") || inner.nameIs("p") || inner.nameIs("div") ? "\n" : "", struck);
                readRuns(inner, runs, struck);
            }
        }
    }

    private boolean isStruck(Element element) {
        return STRIKING_TAGS.contains(element.normalName()) || isStyled(element, STRIKES, strikingClasses);
    }

    private boolean isHidden(Element element) {
        return element.hasAttr("hidden") || isStyled(element, HIDES, hidingClasses);
    }

    private static boolean isStyled(Element element, Pattern declaration, Set<String> classes) {
        return element.attributesSize() > 0
                && (declaration.matcher(element.attr("style")).find()
                        || (!classes.isEmpty() && element.classNames().stream().anyMatch(classes::contains)));
    }

    private static int span(Element cell, String attribute) {
        String value = cell.attr(attribute).strip();
        return !value.isEmpty() && value.matches("\\d{1,6}") ? Math.max(1, Integer.parseInt(value)) : 1;
    }
}
