package blockyard.exchange.paste;

import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A yard's lot names as a grid of text: north at the top, a tab between cells. */
public final class PastedLots {
    private PastedLots() {}

    /** A rectangle as large as what was copied, or nothing if no cell has a name. */
    public static List<List<String>> read(String text) {
        List<PastedRow> rows = PastedRow.allIn(text);
        if (rows.isEmpty()) {
            return List.of();
        }
        int width = rows.stream().mapToInt(PastedRow::width).max().orElse(0);
        int height = rows.get(rows.size() - 1).number() + emptyRowsAtEnd(text);
        Refusal.unless(Math.max(height, width) <= Limits.SIDE, "yard.refused.size", height, width, Limits.SIDE);
        requireSound(rows);
        List<List<String>> grid = new ArrayList<>(Collections.nCopies(height, Collections.nCopies(width, "")));
        for (PastedRow row : rows) {
            grid.set(
                    row.number() - 1,
                    IntStream.range(0, width).mapToObj(row::cell).toList());
        }
        return grid;
    }

    public static String write(List<List<String>> lots) {
        return lots.stream()
                .map(row -> row.stream().map(PastedLots::quoted).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }

    private static void requireSound(List<PastedRow> rows) {
        Map<String, List<Integer>> seen = new HashMap<>();
        for (PastedRow row : rows) {
            for (int column = 1; column <= row.cells().size(); column++) {
                String lot = row.cell(column - 1);
                List<Integer> first = lot.isEmpty() ? null : seen.putIfAbsent(lot, List.of(row.number(), column));
                if (lot.length() > Limits.LOT_NAME) {
                    throw at(row, column, Message.of("yard.refused.longName", Limits.LOT_NAME));
                }
                if (first != null) {
                    throw at(row, column, Message.of("setup.lots.twice", lot, first.get(0), first.get(1)));
                }
            }
        }
    }

    private static Refusal at(PastedRow row, int column, Message fault) {
        return new Refusal("setup.paste.at", row.number(), column, fault);
    }

    /** A copied row of empty cells has tabs, unlike a stray line break. */
    private static int emptyRowsAtEnd(String text) {
        return (int) text.substring(text.stripTrailing().length())
                .lines()
                .skip(1)
                .filter(line -> line.contains("\t"))
                .count();
    }

    private static String quoted(String lot) {
        return lot.matches("[^\"\t\n\r,;|]*") ? lot : '"' + lot.replace("\"", "\"\"") + '"';
    }
}
