package blockyard.exchange.paste;

import blockyard.yard.Distances.Road;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Distances read from a matrix, full or triangular, or from a list of from, to and distance. */
public final class PastedDistances {
    private static final int MOST_ROWS = Limits.LOCATIONS * Limits.LOCATIONS + 1;
    private static final Pattern NO_DISTANCE = Pattern.compile("[-–—xX×*/\\\\]*");

    /** A cell of the pasted text, counted from 1. */
    private record Position(int row, int column) {
        Message says(Message finding) {
            return Message.of("setup.paste.at", row, column, finding);
        }
    }

    /** The columns of a list, counted from 0. */
    private record Columns(int from, int to, int distance) {
        static final Columns USUAL = new Columns(0, 1, 2);

        /** Headings may put them in any order, and among others. */
        static Optional<Columns> namedIn(PastedRow row) {
            int from = find(row, "from|origin|출발(지|점)?|기점");
            int to = find(row, "to|destination|도착(지|점)?|종점|목적지");
            int distance = find(row, "(distance|(이동)?거리)([(\\[].*)?|k?m");
            return from < 0 || to < 0 || distance < 0 ? Optional.empty() : Optional.of(new Columns(from, to, distance));
        }

        private static int find(PastedRow row, String heading) {
            return IntStream.range(0, row.cells().size())
                    .filter(column -> key(row.cell(column)).matches(heading))
                    .findFirst()
                    .orElse(-1);
        }
    }

    private record Given(Road road, Position position) {}

    private final DistanceUnit unit;
    private final Set<String> yards;
    private final Set<String> known;
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<Set<String>, Given> given = new LinkedHashMap<>();
    private final List<Message> faults = new ArrayList<>();
    private final List<Message> doubts = new ArrayList<>();

    /** @param locations every name that the scenario knows, those of its yards included */
    public PastedDistances(String text, DistanceUnit unit, Collection<String> yards, Collection<String> locations) {
        this.unit = unit;
        this.yards = Set.copyOf(yards);
        this.known = Set.copyOf(locations);
        locations.forEach(name -> spellings.putIfAbsent(key(name), name));
        List<PastedRow> rows =
                PastedRow.allIn(text).stream().dropWhile(this::isTitle).toList();
        Refusal.unless(rows.size() <= MOST_ROWS, "yard.refused.manyLocations", Limits.LOCATIONS);
        Optional<Columns> headed = rows.stream().findFirst().flatMap(Columns::namedIn);
        if (headed.isPresent()) {
            readList(rows, headed.get(), true);
        } else if (isList(rows)) {
            readList(rows, Columns.USUAL, isHeading(rows.get(0)));
        } else if (rows.size() > 1) {
            readMatrix(rows.get(0), rows.subList(1, rows.size()));
        }
        Refusal.unless(!given.isEmpty() || !faults.isEmpty(), "setup.paste.noDistances");
    }

    public List<Road> roads() {
        return given.values().stream().map(Given::road).toList();
    }

    /** What must be mended before the table can be used. */
    public List<Message> faults() {
        return List.copyOf(faults);
    }

    /** Unknown names and gaps, which may be meant. */
    public List<Message> doubts() {
        return List.copyOf(doubts);
    }

    /** Below the first row, a list has names in its second column where a matrix has distances. */
    private boolean isList(List<PastedRow> rows) {
        if (rows.isEmpty() || rows.get(0).cell(0).isEmpty()) {
            return false;
        }
        List<PastedRow> body = rows.subList(rows.size() > 1 ? 1 : 0, rows.size());
        long named = body.stream().filter(row -> isName(row.cell(1))).count();
        return 2 * named > body.size();
    }

    private boolean isName(String cell) {
        return known.contains(cell)
                || (!NO_DISTANCE.matcher(cell).matches()
                        && DistanceUnit.figureIn(cell).isEmpty());
    }

    private boolean isTitle(PastedRow row) {
        return row.cells().size() == 1 && !spellings.containsKey(key(row.cell(0)));
    }

    private boolean isHeading(PastedRow row) {
        return row.cell(2).chars().noneMatch(Character::isDigit)
                && !spellings.containsKey(key(row.cell(0)))
                && !spellings.containsKey(key(row.cell(1)));
    }

    private void readList(List<PastedRow> rows, Columns columns, boolean headed) {
        int distance = columns.distance();
        if (headed) {
            checkUnit(rows.get(0), distance);
        }
        for (PastedRow row : rows.subList(headed ? 1 : 0, rows.size())) {
            Optional<String> from = name(row, columns.from());
            Optional<String> to = name(row, columns.to());
            Position position = new Position(row.number(), distance + 1);
            String next = row.cell(distance + 1);
            if (row.cell(distance).matches("\\d{1,3}") && next.matches("\\d{3}")) {
                faults.add(position.says(Message.of("setup.paste.split", row.cell(distance), next)));
            } else if (from.isPresent() && to.isPresent() && !take(from.get(), to.get(), row, distance)) {
                doubts.add(position.says(Message.of("setup.paste.gap", from.get(), to.get())));
            }
        }
    }

    private void readMatrix(PastedRow head, List<PastedRow> body) {
        Refusal.unless(
                Math.max(head.cells().size() - 1, body.size()) <= Limits.LOCATIONS,
                "yard.refused.manyLocations",
                Limits.LOCATIONS);
        checkUnit(head, 0);
        Map<Integer, String> columns = new HashMap<>();
        for (int column = 1; column < head.cells().size(); column++) {
            if (!head.cell(column).isEmpty()) {
                columns.put(column, name(head, column).orElse(""));
            }
        }
        Map<Set<String>, Message> gaps = new LinkedHashMap<>();
        for (PastedRow row : body) {
            name(row, 0).ifPresent(from -> readMatrixRow(from, row, columns, gaps));
        }
        gaps.keySet().removeAll(given.keySet());
        doubts.addAll(gaps.values());
    }

    /** No block travels from shop to shop by way of a plan, so only a pair with a yard can be a gap. */
    private void readMatrixRow(
            String from, PastedRow row, Map<Integer, String> columns, Map<Set<String>, Message> gaps) {
        for (int column = 1; column <= Math.max(Limits.LOCATIONS, row.cells().size()); column++) {
            String to = columns.getOrDefault(column, "");
            Position position = new Position(row.number(), column + 1);
            if (to.isEmpty()) {
                if (!row.cell(column).isEmpty()) {
                    faults.add(position.says(Message.of("setup.paste.noHeading")));
                    return;
                }
            } else if (take(from, to, row, column)) {
                gaps.remove(pair(from, to));
            } else if (yards.contains(from) || yards.contains(to)) {
                gaps.putIfAbsent(pair(from, to), position.says(Message.of("setup.paste.gap", from, to)));
            }
        }
    }

    /** Returns false if the cell should have a distance and is empty. */
    private boolean take(String from, String to, PastedRow row, int column) {
        if (NO_DISTANCE.matcher(row.cell(column)).matches()) {
            return from.equals(to);
        }
        Position position = new Position(row.number(), column + 1);
        try {
            Road road = new Road(from, to, unit.metres(row.cell(column)));
            Given earlier = from.equals(to) ? null : given.putIfAbsent(pair(from, to), new Given(road, position));
            if (earlier != null && earlier.road().metres() != road.metres()) {
                throw new Refusal(
                        "setup.paste.asymmetric",
                        from,
                        to,
                        road.metres(),
                        earlier.road().metres(),
                        earlier.position().row(),
                        earlier.position().column());
            }
        } catch (Refusal refusal) {
            faults.add(position.says(refusal.reason()));
        }
        return true;
    }

    /** In the scenario's own spelling. An unknown name is reported where it first appears. */
    private Optional<String> name(PastedRow row, int column) {
        String written = row.cell(column);
        Position position = new Position(row.number(), column + 1);
        if (written.isEmpty()) {
            faults.add(position.says(Message.of("yard.refused.roadEnd")));
            return Optional.empty();
        }
        if (known.contains(written)) {
            return Optional.of(written);
        }
        if (spellings.putIfAbsent(key(written), written) == null) {
            doubts.add(position.says(Message.of("setup.paste.unknown", Excerpt.of(written))));
        }
        return Optional.ofNullable(spellings.get(key(written)));
    }

    private void checkUnit(PastedRow head, int column) {
        DistanceUnit.namedIn(head.cell(column))
                .filter(named -> named != unit)
                .ifPresent(named -> faults.add(new Position(head.number(), column + 1)
                        .says(Message.of("setup.paste.otherUnit", named.symbol(), unit.symbol()))));
    }

    private static Set<String> pair(String from, String to) {
        return new HashSet<>(List.of(from, to));
    }

    private static String key(String name) {
        return name.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
    }
}
