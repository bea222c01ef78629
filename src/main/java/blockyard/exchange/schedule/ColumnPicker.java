package blockyard.exchange.schedule;

import blockyard.exchange.schedule.WrittenDay.Dated;
import blockyard.exchange.sheet.Row;
import blockyard.yard.Refusal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** Gives the columns of one list their fields: first as the user has chosen, then by the best evidence. */
final class ColumnPicker {
    /** The choice that a field has no column. */
    static final int NONE = -1;

    /** What it counts against a pair of columns if every row would end before it begins. */
    private static final int ALL_REVERSED = 45;

    private static final int CANDIDATES = 4;
    private static final int SAMPLED_ROWS = 100;

    private final Header header;
    private final List<Row> rows;
    private final ColumnEvidence evidence;
    private final Map<Field, Integer> chosen;

    /** @param chosen the columns that the user has named, or {@link #NONE} */
    ColumnPicker(Header header, List<Row> rows, ColumnEvidence evidence, Map<Field, Integer> chosen) {
        this.header = header;
        this.rows = rows;
        this.evidence = evidence;
        this.chosen = chosen;
    }

    /** What the user has said now, and for other fields and columns what they said last time. */
    static Map<Field, Integer> chosenIn(Header header, Choices choices) {
        Map<Field, Integer> now = new EnumMap<>(Field.class);
        choices.columns()
                .fields()
                .forEach((field, reference) ->
                        now.put(field, reference.isBlank() ? NONE : column(reference.strip(), header.texts())));
        Map<Field, Integer> all = choices.remembered().columnsAmong(header.texts());
        all.values().removeIf(column -> column != NONE && now.containsValue(column));
        all.putAll(now);
        return all;
    }

    /** @param kind null to tell it from the evidence */
    Layout pick(@Nullable ListKind kind) {
        if (kind != null) {
            return pickAs(kind);
        }
        for (ListKind implied : ListKind.values()) {
            if (chosen.getOrDefault(implied.from(), NONE) != NONE
                    || chosen.getOrDefault(implied.until(), NONE) != NONE) {
                return pickAs(implied);
            }
        }
        Layout stays = pickAs(ListKind.STAYS);
        Layout activities = pickAs(ListKind.ACTIVITIES);
        return !namesStorage(stays) && ActivityEvidence.of(activities, rows) == ActivityEvidence.CLEAR
                ? activities
                : stays;
    }

    /** Whether a list that was read as stays has the marks of a list of activities too. */
    boolean mayListActivities(Layout stays) {
        return !namesStorage(stays) && ActivityEvidence.of(pickAs(ListKind.ACTIVITIES), rows) != ActivityEvidence.NONE;
    }

    private boolean namesStorage(Layout stays) {
        return Stream.of(Field.ARRIVAL, Field.DEPARTURE).allMatch(field -> {
            Integer column = stays.columns().get(field);
            return column == null
                    ? stays.missing().isEmpty()
                    : evidence.strength(field, column) >= HeaderTerms.EXPLICIT;
        });
    }

    private Layout pickAs(ListKind kind) {
        Map<Field, Integer> columns = new EnumMap<>(Field.class);
        chosen.forEach((field, column) -> {
            if (field.occursIn(kind)) {
                columns.put(field, column);
            }
        });
        Set<Field> byUser = Set.copyOf(columns.keySet());
        if (header.row() == 0) {
            pickByPosition(kind, columns);
        }
        pickDays(kind, columns);
        for (Field field : List.of(kind.from(), kind.until())) {
            // Who names a column of dates means those dates. Of several revisions the last is the latest.
            Field revision = field.revision().orElseThrow();
            if (!byUser.contains(field) && columns.getOrDefault(field, NONE) != NONE) {
                candidates(revision, columns).stream()
                        .max(Comparator.naturalOrder())
                        .ifPresent(column -> columns.put(revision, column));
            }
        }
        Stream.of(Field.values())
                .filter(field -> field.occursIn(kind) && !field.holdsDays())
                .forEach(field -> candidates(field, columns).stream()
                        .findFirst()
                        .ifPresent(column -> columns.put(field, column)));
        if (kind == ListKind.STAYS && !columns.containsKey(Field.CELL)) {
            cellsInPlaceOfArrivals(columns).ifPresent(column -> columns.put(Field.CELL, column));
        }
        columns.values().removeIf(column -> column == NONE);
        if (columns.containsKey(Field.LENGTH) != columns.containsKey(Field.WIDTH)) {
            // One side alone makes no size, and a lone "Length" or "B" may be anything.
            Stream.of(Field.LENGTH, Field.WIDTH)
                    .filter(side -> !byUser.contains(side))
                    .forEach(columns::remove);
        }
        return new Layout(header, kind, columns, byUser);
    }

    /** Cells copied without their header: a name and two dates can mean only one thing. */
    private void pickByPosition(ListKind kind, Map<Field, Integer> columns) {
        if (header.texts().size() == 3
                && !rows.isEmpty()
                && Headers.dateColumns(rows.get(0)).equals(List.of(1, 2))) {
            List<Field> fields = List.of(Field.BLOCK, kind.from(), kind.until());
            IntStream.range(0, 3)
                    .filter(column -> !columns.containsValue(column))
                    .forEach(column -> columns.putIfAbsent(fields.get(column), column));
        }
    }

    /** The two columns of days are picked together, since one must not lie before the other. */
    private void pickDays(ListKind kind, Map<Field, Integer> columns) {
        List<Integer> firsts = options(kind.from(), columns);
        List<Integer> lasts = options(kind.until(), columns);
        double best = -1;
        for (int first : firsts) {
            for (int last : lasts) {
                double score = score(kind.from(), first) + score(kind.until(), last);
                if (first != NONE && last != NONE) {
                    // However little it is believed, a pair is better than a column missing: its rows will say what is
                    // wrong.
                    score = first == last && firsts.size() + lasts.size() > 2
                            ? -1
                            : 100 + score - ALL_REVERSED * reversedShare(first, last);
                }
                if (score > best) {
                    best = score;
                    columns.put(kind.from(), first);
                    columns.put(kind.until(), last);
                }
            }
        }
    }

    private List<Integer> options(Field field, Map<Field, Integer> columns) {
        Integer settled = columns.get(field);
        return settled != null
                ? List.of(settled)
                : Stream.concat(candidates(field, columns).stream().limit(CANDIDATES), Stream.of(NONE))
                        .toList();
    }

    private int score(Field field, int column) {
        return column == NONE ? 0 : evidence.score(field, column);
    }

    /** The free columns that could be a field, best first, and of equals the leftmost. */
    private List<Integer> candidates(Field field, Map<Field, Integer> columns) {
        if (columns.containsKey(field)) {
            return List.of();
        }
        Map<Integer, Integer> scores = new LinkedHashMap<>();
        header.columns()
                .filter(column -> !columns.containsValue(column))
                .forEach(column -> scores.put(column, score(field, column)));
        return scores.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private double reversedShare(int first, int last) {
        return rows.stream()
                .limit(SAMPLED_ROWS)
                .mapToInt(row -> DayParser.parse(row.cell(first), false) instanceof Dated from
                                && DayParser.parse(row.cell(last), false) instanceof Dated until
                                && until.date().isBefore(from.date())
                        ? 1
                        : 0)
                .average()
                .orElse(0);
    }

    /** However many other values a column has, it holds cells if rows without an arrival depend on them. */
    private Optional<Integer> cellsInPlaceOfArrivals(Map<Field, Integer> columns) {
        int arrival = columns.getOrDefault(Field.ARRIVAL, NONE);
        return header.columns()
                .filter(column -> !columns.containsValue(column) && evidence.names(Field.CELL, column))
                .limit(CANDIDATES)
                .filter(column -> rows.stream()
                        .anyMatch(row -> (arrival == NONE || Vocabulary.meansNothing(row.cell(arrival)))
                                && evidence.isCell(row.cell(column))))
                .boxed()
                .findFirst();
    }

    private static int column(String reference, List<String> headers) {
        int column = IntStream.range(0, headers.size())
                .filter(index -> headers.get(index).equalsIgnoreCase(reference))
                .findFirst()
                .orElse(reference.matches("[A-Za-z]{1,3}") ? CellReference.convertColStringToIndex(reference) : -1);
        if (reference.matches("\\d{1,4}")) {
            column = Integer.parseInt(reference) - 1;
        }
        Refusal.unless(column >= 0 && column < headers.size(), "import.file.noSuchColumn", Findings.quote(reference));
        return column;
    }
}
