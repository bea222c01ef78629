package blockyard.exchange.schedule;

import blockyard.exchange.sheet.Row;
import blockyard.exchange.sheet.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the lists on a sheet. There is usually one, but another may stand beside it, or below under its own header. */
final class Listings {
    /** How many different rows of words are examined for being a further header. */
    private static final int EXAMINED_ROWS = 200;

    /** Each list that stands beside another costs a pass over all rows. */
    private static final int MOST_SIDE_BY_SIDE = 24;

    private final Table table;
    private final Choices choices;
    private final CellNames cells;
    private final Findings findings;
    private final List<Listing> found = new ArrayList<>();

    private Listings(Table table, Choices choices, CellNames cells, Findings findings) {
        this.table = table;
        this.choices = choices;
        this.cells = cells;
        this.findings = findings;
    }

    /** The list under the first header comes first. */
    static List<Listing> in(Table table, Header first, Choices choices, CellNames cells, Findings findings) {
        Listings finder = new Listings(table, choices, cells, findings);
        List<Row> rows = table.rows();
        Header header = first;
        int from = (int)
                rows.stream().takeWhile(row -> row.number() <= first.row()).count();
        for (Map.Entry<Integer, Header> next : furtherHeaders(rows, first, from).entrySet()) {
            finder.add(header, finder.withoutTitle(rows.subList(from, next.getKey())));
            header = next.getValue();
            from = next.getKey() + 1;
            findings.notice(header.row(), Notice.OTHER_HEADER);
        }
        finder.add(header, rows.subList(from, rows.size()));
        return finder.found;
    }

    /** By their place among the rows. A header that is only repeated, as for a new page, does not count. */
    private static Map<Integer, Header> furtherHeaders(List<Row> rows, Header first, int from) {
        Headers headers = new Headers(rows);
        Map<Integer, Header> further = new LinkedHashMap<>();
        Map<List<String>, Optional<Map<Field, Integer>>> examined = new HashMap<>();
        Map<Field, Integer> present = first.byWords().columns();
        // The row right under a header may say the same in another language.
        for (int index = from + 1;
                index < rows.size() && Math.max(examined.size(), further.size()) < EXAMINED_ROWS;
                index++) {
            Row row = rows.get(index);
            if (row.wordsOnly() && row.cells().size() > 1 && !further.containsKey(index - 1)) {
                int at = index;
                Optional<Map<Field, Integer>> columns =
                        examined.computeIfAbsent(row.cells(), any -> columnsOfList(headers.at(at)));
                if (columns.isPresent() && !columns.get().equals(present)) {
                    further.put(index, headers.at(index));
                    present = columns.get();
                }
            }
        }
        return further;
    }

    /** A lone cell above the next header is the title of that list. */
    private List<Row> withoutTitle(List<Row> rows) {
        Row last = rows.get(rows.size() - 1);
        List<String> texts =
                last.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        if (texts.size() != 1) {
            return rows;
        }
        findings.notice(last.number(), Notice.HEADING, Findings.quote(texts.get(0)));
        return rows.subList(0, rows.size() - 1);
    }

    private static Optional<Map<Field, Integer>> columnsOfList(Header header) {
        return Optional.of(header.byWords().columns())
                .filter(columns -> columns.containsKey(Field.BLOCK)
                        && columns.keySet().stream().anyMatch(Field::holdsDays));
    }

    /** The columns that the user has chosen are those of the first list, which the preview shows. */
    private void add(Header header, List<Row> rows) {
        ColumnEvidence evidence = new ColumnEvidence(header, rows, table.hiddenColumns(), cells);
        Map<Field, Integer> chosen = found.isEmpty() ? ColumnPicker.chosenIn(header, choices) : Map.of();
        ListKind kind = choices.rows().kind() != null
                ? choices.rows().kind()
                : choices.remembered().kind();
        List<Header> parts = sideBySide(header, evidence);
        List<Listing> listings = parts.stream()
                .map(part -> new Listing(new ColumnPicker(part, rows, evidence, within(part, chosen)).pick(kind), rows))
                .toList();
        boolean separate = parts.size() <= MOST_SIDE_BY_SIDE
                && !chosen.containsKey(Field.BLOCK)
                && (listings.stream().allMatch(Listing::isComplete) || PairedLists.fit(listings));
        if (parts.size() > 1 && !separate) {
            listings = List.of(new Listing(new ColumnPicker(header, rows, evidence, chosen).pick(kind), rows));
        }
        if (parts.size() > 1) {
            Layout layout = listings.get(0).layout();
            List<String> starts = parts.stream()
                    .map(part -> layout.nameOf(blockColumn(part, evidence)))
                    .toList();
            findings.notice(separate ? Notice.SIDE_BY_SIDE : Notice.LIST_BESIDE, starts);
        }
        for (Listing listing : listings) {
            Layout layout = listing.layout();
            if (listing.isComplete() || listings.size() > 1) {
                new ColumnRemarks(layout, evidence, findings).report();
            }
            if (kind == null
                    && layout.kind() == ListKind.STAYS
                    && new ColumnPicker(layout.header(), rows, evidence, within(layout.header(), chosen))
                            .mayListActivities(layout)) {
                findings.notice(Notice.MAY_BE_ACTIVITIES);
            }
        }
        found.addAll(listings);
    }

    /** Splits a header where the column of blocks comes again, if each part then has days of its own. */
    private static List<Header> sideBySide(Header header, ColumnEvidence evidence) {
        List<String> texts = header.texts();
        List<Header> parts = new ArrayList<>();
        int from = 0;
        int block = -1;
        for (int column = 0; column < texts.size() && parts.size() < MOST_SIDE_BY_SIDE; column++) {
            if (!namesBlocks(column, evidence)) {
                continue;
            }
            int start = block < 0 ? -1 : startOfList(texts, block, column, evidence);
            if (start >= 0
                    && hasDays(header.between(from, start), evidence)
                    && hasDays(header.between(start, header.to()), evidence)) {
                parts.add(header.between(from, start));
                from = start;
                block = column;
            } else if (block < 0) {
                block = column;
            }
        }
        parts.add(header.between(from, header.to()));
        return parts;
    }

    /** After an empty column, or else where the headers begin to repeat; -1 if there is neither sign of a new list. */
    private static int startOfList(List<String> texts, int block, int nextBlock, ColumnEvidence evidence) {
        for (int column = nextBlock - 1; column > block; column--) {
            if (texts.get(column).isEmpty() && evidence.profile(column).isEmpty()) {
                return column + 1;
            }
        }
        int repeated = 0;
        while (repeated <= block
                && nextBlock - repeated > block
                && HeaderTerms.alike(texts.get(block - repeated), texts.get(nextBlock - repeated))) {
            repeated++;
        }
        return repeated == 0 ? -1 : nextBlock - repeated + 1;
    }

    private static boolean namesBlocks(int column, ColumnEvidence evidence) {
        return evidence.strength(Field.BLOCK, column) >= 60;
    }

    private static int blockColumn(Header part, ColumnEvidence evidence) {
        return part.columns()
                .filter(column -> namesBlocks(column, evidence))
                .findFirst()
                .orElse(part.from());
    }

    private static boolean hasDays(Header part, ColumnEvidence evidence) {
        return part.columns()
                .anyMatch(column -> !namesBlocks(column, evidence)
                        && evidence.strength(Field.ARRIVAL, column) + evidence.strength(Field.DEPARTURE, column) > 0);
    }

    private static Map<Field, Integer> within(Header part, Map<Field, Integer> chosen) {
        Map<Field, Integer> within = new HashMap<>(chosen);
        within.values()
                .removeIf(column -> column != ColumnPicker.NONE && (column < part.from() || column >= part.to()));
        return within;
    }
}
