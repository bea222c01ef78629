package blockyard.yard;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The names that staff know the cells of a site by, in both directions. A cell has its yard's own lot name, or else one
 * such as C7. Where there are several yards, the yard's name goes in front unless the lot name begins with it.
 */
public final class Lots {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s_/·-]+");

    /** By name as typed, then by its {@link #key}. A name of more than one cell stands for none. */
    private final Map<String, Set<Cell>> exact = new HashMap<>();

    private final Map<String, Set<Cell>> loose = new HashMap<>();
    private final Site site;

    /** Indexes every cell, so keep it for a whole file or form. */
    public Lots(Site site) {
        this.site = site;
        for (Yard yard : site.yards()) {
            for (int index = 0; index < yard.cellCount(); index++) {
                Cell cell = yard.cell(index);
                for (String name : List.of(yard.lot(cell), yard.name() + " " + yard.lot(cell))) {
                    exact.computeIfAbsent(name, any -> new HashSet<>()).add(cell);
                    loose.computeIfAbsent(key(name), any -> new HashSet<>()).add(cell);
                }
            }
        }
    }

    /** The one cell with this name, in any letter case and with or without separators. */
    public Optional<Cell> find(String name) {
        Set<Cell> cells = exact.getOrDefault(name.strip(), loose.getOrDefault(key(name), Set.of()));
        if (cells.isEmpty()) {
            return byRowAndColumn(name.strip());
        }
        return cells.size() == 1 ? cells.stream().findAny() : Optional.empty();
    }

    /** Names such as "Y1 C07" hold in every yard, whatever its own are. The cell may lie outside it. */
    private Optional<Cell> byRowAndColumn(String name) {
        return site.yards().stream()
                .filter(yard ->
                        name.regionMatches(true, 0, yard.name(), 0, yard.name().length()))
                .flatMap(yard -> Cell.named(name.substring(yard.name().length()).replaceFirst("^[ -]", ""))
                        .map(cell -> cell.inYard(yard.name()))
                        .stream())
                .findFirst()
                .or(() -> Cell.named(name).filter(any -> !site.severalYards()).map(site::resolve));
    }

    static String name(Site site, Cell cell) {
        Optional<Yard> yard = site.find(cell.yard());
        if (yard.isEmpty()) {
            return cell.toString();
        }
        String lot = yard.get().lot(cell);
        boolean telling = !lot.equals(cell.name()) && lot.startsWith(cell.yard());
        return site.severalYards() && !telling ? cell.yard() + " " + lot : lot;
    }

    /** A cell may have no name of its own, but no two share one. */
    static List<List<String>> checked(List<List<String>> lots, int rows, int columns) {
        Refusal.unless(
                lots.isEmpty() || (lots.size() == rows && lots.stream().allMatch(row -> row.size() == columns)),
                "yard.refused.lotsShape",
                rows,
                columns);
        Set<String> seen = new HashSet<>();
        lots.forEach(row -> row.forEach(lot -> {
            Refusal.unless(lot.length() <= Limits.LOT_NAME, "yard.refused.longName", Limits.LOT_NAME);
            Refusal.unless(lot.isEmpty() || seen.add(lot), "yard.refused.sameLot", lot);
        }));
        return lots.stream().map(List::copyOf).toList();
    }

    private static String key(String name) {
        return SEPARATORS
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toUpperCase(Locale.ROOT);
    }
}
