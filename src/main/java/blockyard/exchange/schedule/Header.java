package blockyard.exchange.schedule;

import blockyard.exchange.sheet.Row;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The header of a list.
 *
 * @param row its last row; 0 if the list has none
 * @param texts one for each column of the sheet, empty where a column has none
 * @param fields how many fields its line has in delimited text, and otherwise 0
 * @param from the list's first column, where lists stand side by side
 * @param to the column after its last
 */
public record Header(int row, List<String> texts, int fields, int from, int to) {
    public Header {
        texts = List.copyOf(texts);
    }

    Header(int row, List<String> texts, int fields) {
        this(row, texts, fields, 0, Integer.MAX_VALUE);
    }

    Header between(int first, int end) {
        return new Header(row, texts, fields, first, end);
    }

    IntStream columns() {
        return IntStream.range(from, Math.min(to, texts.size()));
    }

    /** The part of a row that belongs to the list. */
    List<String> cellsOf(Row line) {
        List<String> cells = line.cells();
        return cells.subList(Math.min(from, cells.size()), Math.min(to, cells.size()));
    }

    /** The layout that the texts alone suggest: for each field, its surest header. */
    Layout byWords() {
        Map<Field, Integer> columns = new EnumMap<>(Field.class);
        Map<Field, Integer> strengths = new EnumMap<>(Field.class);
        columns()
                .forEach(column -> HeaderTerms.meaningOf(texts.get(column))
                        .filter(meaning -> meaning.strength() > strengths.getOrDefault(meaning.field(), 0))
                        .ifPresent(meaning -> {
                            columns.put(meaning.field(), column);
                            strengths.put(meaning.field(), meaning.strength());
                        }));
        return new Layout(this, ListKind.STAYS, columns, Set.of());
    }
}
