package blockyard.exchange.schedule;

import blockyard.yard.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Two layouts of one list: with its planned dates alone, and with its actual dates in their place. */
record ActualColumns(Layout planned, Layout actual) {
    private static final Pattern ACTUAL = Pattern.compile("(?i)actual|\\bact\\b|실적|실제|^실");
    private static final Pattern PLANNED = Pattern.compile("(?i)plan|schedul|expect|baseline|original|계획|예정|당초");

    /** @throws Refusal unless the list has blocks, and some date both as planned and as it came about */
    static ActualColumns of(Layout layout) {
        Map<Field, Integer> planned = new HashMap<>(layout.columns());
        planned.keySet().removeIf(Field::holdsDays);
        Map<Field, Integer> actual = new HashMap<>(planned);
        boolean paired = false;
        for (Field field : List.of(layout.kind().from(), layout.kind().until())) {
            List<Integer> columns = columnsOf(field, layout);
            Optional<Integer> saysActual = first(columns, layout, ACTUAL.asPredicate());
            Optional<Integer> saysPlanned = first(
                    columns,
                    layout,
                    PLANNED.asPredicate().and(ACTUAL.asPredicate().negate()));
            Optional<Integer> unmarked = first(
                    columns,
                    layout,
                    PLANNED.asPredicate().or(ACTUAL.asPredicate()).negate());
            saysPlanned.or(() -> unmarked).ifPresent(column -> planned.put(field, column));
            saysActual.or(() -> saysPlanned.flatMap(any -> unmarked)).ifPresent(column -> actual.put(field, column));
            paired |= planned.containsKey(field) && actual.containsKey(field);
        }
        Refusal.unless(
                paired && layout.has(Field.BLOCK),
                "import.past.noActuals",
                layout.headers().stream()
                        .filter(header -> !header.isEmpty())
                        .limit(ScheduleFile.HEADERS_QUOTED)
                        .map(Findings::quote)
                        .toList());
        return new ActualColumns(
                new Layout(layout.header(), layout.kind(), planned, Set.of()),
                new Layout(layout.header(), layout.kind(), actual, Set.of()));
    }

    /** Those that are about the same event as the field, beginning with the one that an import would read. */
    private static List<Integer> columnsOf(Field field, Layout layout) {
        Field actual = field == layout.kind().from() ? Field.ACTUAL_START : Field.ACTUAL_END;
        Stream<Integer> alike = layout.header().columns().boxed().filter(column -> {
            List<HeaderTerms.Meaning> meanings =
                    HeaderTerms.meaningsOf(layout.headers().get(column));
            boolean saysActual = ACTUAL.matcher(layout.headers().get(column)).find();
            return meanings.stream()
                            .noneMatch(meaning -> meaning.field() == Field.REVISED_ARRIVAL
                                    || meaning.field() == Field.REVISED_DEPARTURE)
                    && meanings.stream()
                            .anyMatch(meaning -> saysActual
                                    ? meaning.field() == field || meaning.field() == actual
                                    : meaning.field() == field && meaning.strength() >= HeaderTerms.EXPLICIT);
        });
        return Stream.concat(Stream.ofNullable(layout.columns().get(field)), alike)
                .toList();
    }

    private static Optional<Integer> first(List<Integer> columns, Layout layout, Predicate<String> header) {
        return columns.stream()
                .filter(column -> header.test(layout.headers().get(column)))
                .findFirst();
    }
}
