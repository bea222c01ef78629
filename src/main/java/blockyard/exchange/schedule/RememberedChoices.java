package blockyard.exchange.schedule;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The choices that carry over from one file of a scenario to its next. Columns go by their headers, since the next
 * export may have them in another order.
 *
 * @param columns the header of each chosen column, or its number after a # if the header does not tell it apart; empty
 *     text for "no such column"
 * @param yard empty for all
 */
public record RememberedChoices(
        Map<Field, String> columns,
        @Nullable ListKind kind,
        @Nullable Integer leastGap,
        String sheet,
        String yard,
        @Nullable Unit lengthUnit,
        @Nullable Unit weightUnit) {
    public static final RememberedChoices NONE = new RememberedChoices(Map.of(), null, null, "", "", null, null);

    private static final String COLUMN = "column.";

    public RememberedChoices {
        columns = Map.copyOf(columns);
    }

    /** What to remember of a file that was imported with these choices. */
    public static RememberedChoices of(Source source, Choices choices) {
        Layout layout = source.layout();
        Map<Field, String> columns = new EnumMap<>(Field.class);
        layout.chosen().forEach(field -> columns.put(field, reference(layout, field)));
        boolean kindChosen =
                choices.rows().kind() != null || choices.remembered().kind() == layout.kind();
        return new RememberedChoices(
                columns,
                kindChosen ? layout.kind() : null,
                layout.kind() == ListKind.ACTIVITIES ? choices.leastGap() : null,
                choices.columns().sheet() != null
                        ? source.sheet()
                        : choices.remembered().sheet(),
                choices.yard(),
                choices.measures().lengthUnit(),
                choices.measures().weightUnit());
    }

    /** The reverse of {@link #toPairs}. */
    public static RememberedChoices fromPairs(Map<String, String> pairs) {
        Map<Field, String> columns = new EnumMap<>(Field.class);
        for (Field field : Field.values()) {
            Optional.ofNullable(pairs.get(COLUMN + field.key())).ifPresent(header -> columns.put(field, header));
        }
        String kind = pairs.get("kind");
        String leastGap = pairs.get("least-gap");
        return new RememberedChoices(
                columns,
                kind == null ? null : ListKind.valueOf(kind),
                leastGap == null ? null : Integer.valueOf(leastGap),
                pairs.getOrDefault("sheet", ""),
                pairs.getOrDefault("yard", ""),
                unit(pairs.get("length-unit")),
                unit(pairs.get("weight-unit")));
    }

    private static @Nullable Unit unit(@Nullable String name) {
        return name == null ? null : Unit.valueOf(name);
    }

    /** Names and values, as they are stored. */
    public Map<String, String> toPairs() {
        Map<String, String> pairs = new TreeMap<>(Map.of("sheet", sheet, "yard", yard));
        pairs.values().removeIf(String::isEmpty);
        columns.forEach((field, header) -> pairs.put(COLUMN + field.key(), header));
        Optional.ofNullable(kind).ifPresent(value -> pairs.put("kind", value.name()));
        Optional.ofNullable(leastGap).ifPresent(value -> pairs.put("least-gap", value.toString()));
        Optional.ofNullable(lengthUnit).ifPresent(value -> pairs.put("length-unit", value.name()));
        Optional.ofNullable(weightUnit).ifPresent(value -> pairs.put("weight-unit", value.name()));
        return pairs;
    }

    /** The remembered columns that a table has, from 0, with {@link ColumnPicker#NONE} for "no such column". */
    Map<Field, Integer> columnsAmong(List<String> headers) {
        Map<Field, Integer> found = new EnumMap<>(Field.class);
        columns.forEach((field, reference) -> {
            if (reference.isEmpty()) {
                found.put(field, ColumnPicker.NONE);
            } else {
                IntStream.range(0, headers.size())
                        .filter(column -> reference.equalsIgnoreCase(headers.get(column))
                                || reference.equals(numbered(headers, column)))
                        .findFirst()
                        .ifPresent(column -> found.put(field, column));
            }
        });
        return found;
    }

    private static String reference(Layout layout, Field field) {
        Integer column = layout.columns().get(field);
        if (column == null) {
            return "";
        }
        String header = layout.headers().get(column);
        return !header.isEmpty() && layout.headers().indexOf(header) == column
                ? header
                : numbered(layout.headers(), column);
    }

    private static String numbered(List<String> headers, int column) {
        return headers.get(column) + "#" + (column + 1);
    }
}
