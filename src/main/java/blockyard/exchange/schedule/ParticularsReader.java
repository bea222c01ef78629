package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Findings.quote;

import blockyard.yard.Limits;
import blockyard.yard.Particulars;
import blockyard.yard.Site;
import blockyard.yard.Size;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a line's size, weight, shops and yards. */
final class ParticularsReader {
    private static final List<Field> MEASURES = List.of(Field.LENGTH, Field.WIDTH, Field.SIZE, Field.WEIGHT);

    private final Map<Layout, Map<Field, MeasureColumn>> columns = new LinkedHashMap<>();
    private final YardNames yards;
    private final Findings findings;

    /** Where a rule depends on sizes or weights, one that cannot be read is a problem, and elsewhere only left out. */
    private final boolean sizesCount;

    private final boolean weightsCount;

    ParticularsReader(List<Line> lines, Choices.Measures choices, @Nullable Site site, Findings findings) {
        this.yards = new YardNames(site);
        this.findings = findings;
        this.sizesCount = choices.cellSize() != null
                || (site != null && site.yards().stream().anyMatch(yard -> yard.cellSize() != null));
        this.weightsCount = site != null && site.yards().stream().anyMatch(yard -> yard.maxWeight() != null);
        lines.stream()
                .collect(Collectors.groupingBy(Line::layout, LinkedHashMap::new, Collectors.toList()))
                .forEach((layout, ofList) -> {
                    Map<Field, MeasureColumn> measures = new EnumMap<>(Field.class);
                    MEASURES.stream()
                            .filter(layout::has)
                            .forEach(field -> measures.put(
                                    field,
                                    new MeasureColumn(
                                            field,
                                            layout,
                                            ofList,
                                            field == Field.WEIGHT ? choices.weightUnit() : choices.lengthUnit(),
                                            findings)));
                    columns.put(layout, measures);
                });
        if (yards.several()
                && lines.stream()
                        .anyMatch(line -> !line.text(Field.YARD).isEmpty()
                                && line.text(Field.CELL).isEmpty())) {
            findings.notice(Notice.YARDS_BIND, lines.get(0).layout().nameOf(Field.YARD));
        }
    }

    /** The unit of each measure in the first list. */
    Map<Field, Unit> units() {
        Map<Field, Unit> units = new EnumMap<>(Field.class);
        columns.values().stream()
                .findFirst()
                .ifPresent(first -> first.forEach((field, column) -> units.put(field, column.unit())));
        return units;
    }

    /** @param placed the line gives a cell, so its yard only says where that is */
    Particulars read(Line line, boolean placed) {
        Map<Field, MeasureColumn> measures = columns.getOrDefault(line.layout(), Map.of());
        List<String> allowed = yardsIn(line, Field.ALLOWED_YARDS);
        Particulars particulars = new Particulars(
                size(line, measures),
                numbers(line, Field.WEIGHT, measures).stream().findFirst().orElse(null),
                place(line, Field.ORIGIN),
                place(line, Field.DESTINATION),
                allowed.isEmpty() && !placed && yards.several() ? yardsIn(line, Field.YARD) : allowed);
        return particulars.equals(Particulars.NONE) ? Particulars.NONE : particulars;
    }

    /** The name of a shop or dock. */
    static @Nullable String place(Line line, Field field) {
        String name = line.text(field).replace('\n', ' ').replace('\t', ' ');
        return Vocabulary.meansNothing(name) || Vocabulary.isError(name)
                ? null
                : name.substring(0, Math.min(name.length(), Limits.NAME));
    }

    private @Nullable Size size(Line line, Map<Field, MeasureColumn> measures) {
        int problemsBefore = findings.problemCount();
        List<Double> sides = new ArrayList<>(numbers(line, Field.LENGTH, measures));
        sides.addAll(numbers(line, Field.WIDTH, measures));
        if (sides.size() < 2 && measures.containsKey(Field.SIZE)) {
            sides = new ArrayList<>(numbers(line, Field.SIZE, measures));
        }
        // Planning systems write 0 for a size that they do not know.
        sides.removeIf(side -> side == 0);
        if (sides.size() == 1 && findings.problemCount() == problemsBefore) {
            findings.notice(line.number(), Notice.HALF_SIZE);
        }
        return sides.size() < 2 ? null : new Size(sides.get(0), sides.get(1));
    }

    private List<Double> numbers(Line line, Field field, Map<Field, MeasureColumn> measures) {
        MeasureColumn column = measures.get(field);
        String text = line.text(field);
        if (column == null || Vocabulary.meansNothing(text)) {
            return List.of();
        }
        boolean weight = field == Field.WEIGHT;
        List<Double> values = column.read(text);
        if ((field == Field.SIZE ? values.size() >= 2 : values.size() == 1)
                && values.stream().allMatch(value -> isPossible(value, weight))) {
            return values;
        }
        if (weight ? weightsCount : sizesCount) {
            findings.problem(
                    line, field, "notAMeasure", quote(text), column.unit().symbol());
        } else {
            findings.notice(
                    line,
                    field,
                    Notice.MEASURE_IGNORED,
                    quote(text),
                    column.unit().symbol());
        }
        return List.of();
    }

    private static boolean isPossible(double value, boolean weight) {
        return weight ? value <= Limits.TONNES : value == 0 || (value >= 0.1 && value <= Limits.METRES);
    }

    private List<String> yardsIn(Line line, Field field) {
        String text = line.text(field);
        if (Vocabulary.meansNothing(text)) {
            return List.of();
        }
        List<String> named = yards.allIn(text);
        if (named.isEmpty() && yards.known()) {
            findings.problem(line, field, "unknownYard", quote(text), yards.some());
        } else if (named.isEmpty()) {
            findings.notice(line, field, Notice.YARDS_IGNORED, quote(text));
        }
        return named;
    }
}
