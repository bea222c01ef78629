package blockyard.exchange.schedule;

import blockyard.exchange.sheet.Row;
import blockyard.exchange.sheet.Strike;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;

/**
 * Where in a sheet a list stands, and what its columns mean.
 *
 * @param columns the column of each field that has one, from 0
 * @param chosen the fields that the user has given a column or none, for this file or the last
 */
public record Layout(Header header, ListKind kind, Map<Field, Integer> columns, Set<Field> chosen) {
    public Layout {
        columns = Map.copyOf(columns);
        chosen = Set.copyOf(chosen);
    }

    /** The last row above the list; 0 if there is none. */
    public int headerRow() {
        return header.row();
    }

    /** One for each column of the sheet, empty where a column has none. */
    public List<String> headers() {
        return header.texts();
    }

    /** A column as a user would find it, such as "C (Arrival)". */
    public String nameOf(int column) {
        String letter = CellReference.convertNumToColString(column);
        String text = column < headers().size() ? headers().get(column) : "";
        return text.isEmpty() ? letter : letter + " (" + Findings.quote(text) + ")";
    }

    String nameOf(Field field) {
        Integer column = columns.get(field);
        return column == null ? "" : nameOf(column);
    }

    /** Empty if the field has no column. */
    String text(Row row, Field field) {
        Integer column = columns.get(field);
        return column == null ? "" : row.cell(column);
    }

    Strike strike(Row row, Field field) {
        Integer column = columns.get(field);
        return column == null ? Strike.NONE : row.strike(column);
    }

    public boolean has(Field field) {
        return columns.containsKey(field);
    }

    /** The fields without which there is no schedule. */
    public List<Field> missing() {
        return Stream.of(Field.BLOCK, kind.from(), kind.until())
                .filter(field -> !has(field))
                .filter(field -> !(field == Field.ARRIVAL && has(Field.CELL)))
                .filter(field -> !(field == Field.DEPARTURE && has(Field.STAY)))
                .toList();
    }
}
