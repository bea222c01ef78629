package blockyard.exchange.export;

import blockyard.exchange.schedule.Field;
import blockyard.exchange.schedule.Unit;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Lots;
import blockyard.yard.Message;
import blockyard.yard.Particulars;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of an exported schedule. Those that only a site needs appear where some block has a value. */
final class ScheduleColumns {
    record Column(Message header, Function<Block, Object> value) {}

    private ScheduleColumns() {}

    static List<Column> of(Scenario scenario) {
        Function<@Nullable Cell, Object> lot = lotNames(scenario.site());
        boolean onSite = scenario.format() > 1;
        List<Column> always = List.of(
                column(Field.BLOCK, Block::id),
                column(Field.ARRIVAL, block -> block.at() != null ? "" : Tables.day(scenario, block.arrive())),
                column(Field.DEPARTURE, block -> block.openEnded() ? "" : Tables.day(scenario, block.depart())),
                column(Field.CELL, block -> lot.apply(block.at())),
                column(Field.PIN, block -> lot.apply(block.pin())),
                column(Field.NOTE, Block::note));
        Stream<Column> whereUsed = Stream.of(
                column(
                        Field.SPAN,
                        block -> onSite && block.start() != null
                                ? block.start().span().toString()
                                : ""),
                measure(
                        Field.LENGTH,
                        Unit.M,
                        known -> known.size() == null ? "" : known.size().length()),
                measure(
                        Field.WIDTH,
                        Unit.M,
                        known -> known.size() == null ? "" : known.size().width()),
                measure(Field.WEIGHT, Unit.T, known -> known.weight() == null ? "" : known.weight()),
                column(Field.ORIGIN, block -> Objects.requireNonNullElse(block.origin(), "")),
                column(Field.DESTINATION, block -> Objects.requireNonNullElse(block.destination(), "")),
                column(Field.ALLOWED_YARDS, block -> listed(block.yards())));
        return Stream.concat(
                        always.stream(),
                        whereUsed.filter(column -> scenario.blocks().stream()
                                .anyMatch(block -> !column.value().apply(block).equals(""))))
                .toList();
    }

    /** A cell goes by its lot name, unless that could mean another cell too. */
    private static Function<@Nullable Cell, Object> lotNames(Site site) {
        Lots lots = site.plain() ? null : new Lots(site);
        return cell -> {
            if (cell == null) {
                return "";
            }
            String name = site.lot(cell);
            return lots == null || lots.find(name).equals(Optional.of(cell))
                    ? name
                    : (cell.yard() + " [" + cell.row() + ", " + cell.column() + "]").strip();
        };
    }

    private static String listed(List<String> yards) {
        return String.join(yards.stream().anyMatch(yard -> yard.matches(".*[,;/].*")) ? "\n" : ", ", yards);
    }

    private static Column column(Field field, Function<Block, Object> value) {
        return new Column(field.label(), value);
    }

    private static Column measure(Field field, Unit unit, Function<Particulars, Object> value) {
        return new Column(
                Message.of("export.column.measure", field.label(), unit.symbol()), value.compose(Block::particulars));
    }
}
