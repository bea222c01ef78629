package blockyard.exchange.schedule;

import blockyard.yard.Cell;
import blockyard.yard.Limits;
import blockyard.yard.Lots;
import blockyard.yard.Site;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ways to write a cell: "C7", "3-7", "[3, 7]", a site's own lot name or, once the user has said how lots are
 * counted, a lot number.
 */
final class CellNames {
    static final CellNames PLAIN = new CellNames(0, null);

    private static final Pattern ROW_AND_COLUMN = Pattern.compile("[(\\[]?(\\d{1,3}) ?[-,/] ?(\\d{1,3})[)\\]]?");
    private static final Pattern IN_YARD = Pattern.compile("(.*?) ?(\\[\\d{1,3}, ?\\d{1,3}])");
    private static final Pattern RANGE = Pattern.compile("(.+?) ?[~:–] ?(.+)");
    private static final Pattern SPAN = Pattern.compile("\\(?(\\d{1,3}) ?[x×X*] ?(\\d{1,3})\\)?");
    private static final Pattern WITH_SPAN = Pattern.compile("(.+?) (" + SPAN + ")");
    private static final Pattern LOT_NUMBER = Pattern.compile("\\d{1,5}");
    private static final Pattern NO_LOT = Pattern.compile("0+|-\\d+");

    private final int lotsPerRow;
    private final @Nullable Site site;
    private final YardNames yards;

    /** Null where neither yards nor cells have names of their own. */
    private final @Nullable Lots lots;

    /** @param lotsPerRow 0 if numbers name no cells */
    CellNames(int lotsPerRow, @Nullable Site site) {
        this.lotsPerRow = lotsPerRow;
        this.site = site;
        this.yards = new YardNames(site);
        this.lots = site != null && (yards.known() || !site.onlyYard().lots().isEmpty()) ? new Lots(site) : null;
    }

    /** A span such as 2×1. */
    static Optional<Span> span(String text) {
        Matcher span = SPAN.matcher(text);
        return span.matches()
                ? span(Integer.parseInt(span.group(1)), Integer.parseInt(span.group(2)))
                : Optional.empty();
    }

    private static Optional<Span> span(int rows, int columns) {
        return Math.min(rows, columns) >= 1 && Math.max(rows, columns) <= Limits.SIDE
                ? Optional.of(new Span(rows, columns))
                : Optional.empty();
    }

    boolean countsLots() {
        return lotsPerRow > 0;
    }

    boolean hasOwnNames() {
        return lots != null;
    }

    /** Yards write 0 or -1 for a block that has no lot. */
    boolean meansNone(String text) {
        return Vocabulary.meansNothing(text)
                || (countsLots() && NO_LOT.matcher(text).matches());
    }

    /** The name that staff know a cell by. */
    String nameOf(Cell cell) {
        return site == null ? cell.toString() : site.lot(cell);
    }

    /** A name of the site, to show in a message. */
    String example() {
        return site == null ? "C7" : site.lot(site.yards().get(0).cell(0));
    }

    /** Whether it could be a position, if need be with a yard from another column. */
    boolean looksLikePosition(String text) {
        return (yards.several() && site != null ? site.yards().stream().map(Yard::name) : Stream.of(""))
                .flatMap(yard -> position(text, yard).stream())
                .anyMatch(position ->
                        position.cell().row() <= Limits.SIDE && position.cell().column() <= Limits.SIDE);
    }

    /** Whether it is a name that a yard of the site has given to a cell. */
    boolean isOwnLot(String text) {
        return lots != null
                && site != null
                && lots.find(text)
                        .filter(cell -> site.contains(cell)
                                && !site.yard(cell.yard()).lots().isEmpty()
                                && Vocabulary.words(text)
                                        .endsWith(Vocabulary.words(
                                                site.yard(cell.yard()).lot(cell))))
                        .isPresent();
    }

    /** A cell alone, one with its span as in "C7 2×1", or two corners as in "C7~D7". */
    Optional<Position> position(String text, String yard) {
        Optional<Cell> single = cell(text, yard);
        if (single.isPresent() || text.length() > 2 * (Limits.NAME + Limits.LOT_NAME)) {
            return single.map(cell -> new Position(cell, null));
        }
        Matcher withSpan = WITH_SPAN.matcher(text);
        if (withSpan.matches()) {
            return cell(withSpan.group(1), yard)
                    .flatMap(cell -> span(withSpan.group(2)).map(span -> new Position(cell, span)));
        }
        Matcher range = RANGE.matcher(text);
        return range.matches()
                ? cell(range.group(1), yard)
                        .flatMap(first -> cell(range.group(2), first.yard()).flatMap(last -> between(first, last)))
                : Optional.empty();
    }

    private static Optional<Position> between(Cell one, Cell other) {
        Cell corner = new Cell(Math.min(one.row(), other.row()), Math.min(one.column(), other.column()), one.yard());
        return span(Math.abs(one.row() - other.row()) + 1, Math.abs(one.column() - other.column()) + 1)
                .filter(span -> one.yard().equals(other.yard()))
                .map(span -> new Position(corner, span));
    }

    /** @param yard as another column of the row names it; may be empty */
    Optional<Cell> cell(String text, String yard) {
        if (lots == null) {
            return plain(text).or(() -> Cell.named(Normalizer.normalize(text, Normalizer.Form.NFKC)));
        }
        Matcher numbered = IN_YARD.matcher(text.endsWith("]") ? text : "");
        if (numbered.matches()) {
            return inYard(numbered.group(1).isEmpty() ? yard : numbered.group(1), numbered.group(2));
        }
        Optional<String> named = yard.isEmpty() ? Optional.empty() : yards.find(yard);
        Lots names = lots;
        return named.flatMap(name ->
                        names.find(name + " " + text).filter(cell -> cell.yard().equals(name)))
                .or(() -> names.find(text))
                .or(() -> inYard(yard, text));
    }

    /** A cell by its numbers. Without a yard there is none, unless the site has only one. */
    private Optional<Cell> inYard(String yard, String numbers) {
        Optional<String> name = yards.several()
                ? yards.find(yard)
                : Optional.of(yards.known() ? yards.some().get(0) : "");
        return name.flatMap(found -> plain(numbers).map(cell -> cell.inYard(found)));
    }

    private Optional<Cell> plain(String written) {
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC);
        if (countsLots() && LOT_NUMBER.matcher(text).matches()) {
            int lot = Integer.parseInt(text) - 1;
            return Optional.of(new Cell(lot / lotsPerRow + 1, lot % lotsPerRow + 1));
        }
        Matcher pair = ROW_AND_COLUMN.matcher(text);
        return pair.matches()
                ? Optional.of(new Cell(Integer.parseInt(pair.group(1)), Integer.parseInt(pair.group(2))))
                : Optional.empty();
    }
}
