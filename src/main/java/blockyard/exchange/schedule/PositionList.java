package blockyard.exchange.schedule;

import blockyard.exchange.sheet.Row;
import blockyard.exchange.sheet.Spreadsheet;
import blockyard.exchange.sheet.Strike;
import blockyard.yard.Cell;
import blockyard.yard.Refusal;
import blockyard.yard.Site;
import blockyard.yard.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads where blocks stand from any table with a column of blocks and one of lots. It needs neither dates nor a header. */
public final class PositionList {
    /**
     * A row that gives a lot.
     *
     * @param lot as written
     * @param cell null if the site has no such lot
     * @param span null if the row leaves that to the block's size
     */
    public record Item(
            int row,
            String block,
            String lot,
            @Nullable Cell cell,
            @Nullable Span span) {}

    private static final int SAMPLED_ROWS = 200;

    private final CellNames cells;
    private final Findings findings = new Findings();

    private PositionList(Site site) {
        this.cells = new CellNames(0, site);
    }

    /** A file that is no table, or names no lot of the site, is refused. */
    public static List<Item> read(byte[] file, Site site) {
        return new PositionList(site).read(Spreadsheet.open(file, null));
    }

    private List<Item> read(Spreadsheet file) {
        for (String sheet : file.sheets()) {
            List<Item> items = read(file.rows(sheet, Integer.MAX_VALUE));
            if (items.stream().anyMatch(item -> item.cell() != null)) {
                return items;
            }
        }
        throw new Refusal("begin.refused.noLots", cells.example());
    }

    private List<Item> read(List<Row> rows) {
        Header header = header(rows);
        List<Row> body =
                rows.stream().filter(row -> row.number() > header.row()).toList();
        Layout layout = layout(header, body);
        List<Line> lines = body.stream().map(row -> Line.of(row, layout, false)).toList();
        NameReader names = new NameReader(lines, List.of(), findings);
        List<Item> items = new ArrayList<>();
        for (Line line : lines) {
            BlockName block = names.read(line);
            String lot = line.text(Field.CELL);
            if (!block.name().isEmpty()
                    && !cells.meansNone(lot)
                    && layout.strike(line.row(), Field.BLOCK) != Strike.WHOLE) {
                Optional<Position> position = cells.position(lot, line.text(Field.YARD));
                Span span = position.map(Position::span)
                        .or(() -> CellNames.span(line.text(Field.SPAN)))
                        .orElse(null);
                items.add(new Item(
                        line.number(),
                        block.full(),
                        Findings.quote(lot),
                        position.map(Position::cell).orElse(null),
                        span));
            }
        }
        return items;
    }

    /** The first row that has a header for the blocks, if any has. */
    private static Header header(List<Row> rows) {
        Headers headers = new Headers(rows);
        return IntStream.range(0, Math.min(rows.size(), Headers.SEARCHED_ROWS))
                .mapToObj(headers::at)
                .filter(header -> header.byWords().has(Field.BLOCK))
                .findFirst()
                .orElseGet(() -> headers.find(0));
    }

    /** Without headers, the block comes first and its lot last, perhaps with the yard between them. */
    private Layout layout(Header header, List<Row> body) {
        Map<Field, Integer> columns = new HashMap<>(header.byWords().columns());
        int width = header.texts().size();
        if (header.row() == 0) {
            boolean lotFirst = width == 2 && lotsIn(body, 0) > lotsIn(body, 1);
            columns.put(Field.BLOCK, lotFirst ? 1 : 0);
            columns.put(Field.CELL, lotFirst ? 0 : Math.max(1, width - 1));
            if (width == 3) {
                columns.put(Field.YARD, 1);
            }
        } else {
            Stream.of(columns.get(Field.CELL), columns.get(Field.LOT))
                    .filter(column -> column != null && lotsIn(body, column) > 0)
                    .findFirst()
                    .or(() -> header.columns()
                            .boxed()
                            .filter(column -> !columns.containsValue(column))
                            .max(Comparator.comparingLong(column -> lotsIn(body, column))))
                    .ifPresent(column -> columns.put(Field.CELL, column));
        }
        return new Layout(header, ListKind.STAYS, columns, Set.of());
    }

    private long lotsIn(List<Row> rows, int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(text -> !text.isEmpty())
                .limit(SAMPLED_ROWS)
                .filter(cells::looksLikePosition)
                .count();
    }
}
