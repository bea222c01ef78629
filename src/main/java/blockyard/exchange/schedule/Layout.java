package blockyard.exchange.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.CellReference;

/**
 * Where in a sheet the schedule stands.
 *
 * @param headerRow the last row above the blocks; 0 if there is none
 * @param headers one for each column, empty where a column has none
 * @param columns the column of each field that has one, from 0
 */
public record Layout(int headerRow, List<String> headers, Map<Field, Integer> columns) {
    public Layout {
        headers = List.copyOf(headers);
        columns = Map.copyOf(columns);
    }

    /** A column as a user would find it, such as "C (Arrival)". */
    public String nameOf(int column) {
        String letter = CellReference.convertNumToColString(column);
        return headers.get(column).isEmpty() ? letter : letter + " (" + Findings.quote(headers.get(column)) + ")";
    }

    String nameOf(Field field) {
        Integer column = columns.get(field);
        return column == null ? "" : nameOf(column);
    }

    Layout without(Field field) {
        Map<Field, Integer> fewer = new HashMap<>(columns);
        fewer.remove(field);
        return new Layout(headerRow, headers, fewer);
    }

    boolean has(Field field) {
        return columns.containsKey(field);
    }

    /** The fields without which there is no schedule. */
    public List<Field> missing() {
        return List.of(Field.BLOCK, Field.ARRIVAL, Field.DEPARTURE).stream()
                .filter(field -> !has(field))
                .filter(field -> !(field == Field.ARRIVAL && has(Field.CELL)))
                .filter(field -> !(field == Field.DEPARTURE && has(Field.STAY)))
                .toList();
    }
}
