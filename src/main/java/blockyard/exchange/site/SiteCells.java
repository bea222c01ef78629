package blockyard.exchange.site;

import blockyard.exchange.paste.Excerpt;
import blockyard.exchange.paste.WrittenGate;
import blockyard.exchange.paste.WrittenNumber;
import blockyard.yard.Cell;
import blockyard.yard.Gate;
import blockyard.yard.Limits;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Side;
import blockyard.yard.Span;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the values in the sheets of a site. One that cannot be read is refused with the form that it should have. */
final class SiteCells {
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\n]");
    private static final Pattern GATE = Pattern.compile("(?i)([NESW])(.*)");
    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)(?::00)?");
    private static final Pattern REACH = Pattern.compile("(?i)([NESW]) ?(\\d{1,9})");

    private SiteCells() {}

    static int whole(String text) {
        require(text.matches("\\d{1,9}"), text, "12");
        return Integer.parseInt(text);
    }

    /** An empty cell counts as 0. */
    static boolean flag(String text) {
        require(text.matches("[01]?"), text, "1");
        return text.equals("1");
    }

    static double number(String text) {
        return WrittenNumber.read(text).orElseThrow(() -> unreadable(text, "12.5"));
    }

    static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException other) {
            throw unreadable(text, "2027-03-05");
        }
    }

    /** Excel keeps a time that is typed into it as a share of the day. */
    static LocalTime time(String text) {
        if (text.matches("0(\\.\\d+)?")) {
            return LocalTime.MIDNIGHT.plusMinutes(
                    Math.round(Double.parseDouble(text) * Duration.ofDays(1).toMinutes()));
        }
        Matcher time = TIME.matcher(text);
        require(time.matches(), text, "08:00");
        return LocalTime.of(whole(time.group(1)), whole(time.group(2)));
    }

    static Optional<DayOfWeek> weekday(String text) {
        return Stream.of(DayOfWeek.values())
                .filter(day -> SiteSheet.LANGUAGES.stream()
                        .anyMatch(language -> Stream.of(TextStyle.FULL, TextStyle.SHORT)
                                .anyMatch(style ->
                                        day.getDisplayName(style, language).equalsIgnoreCase(text))))
                .findFirst();
    }

    static Cell cell(String text) {
        return Cell.named(text)
                .filter(cell -> cell.row() <= Limits.SIDE && cell.column() <= Limits.SIDE)
                .orElseThrow(() -> unreadable(text, "C7"));
    }

    /** Single cells, and rectangles such as C1:D9. */
    static Set<Cell> cells(String text) {
        Set<Cell> cells = new HashSet<>();
        long listed = 0;
        for (String item : items(text)) {
            Cell first = cell(item.substring(0, item.contains(":") ? item.indexOf(':') : item.length()));
            Cell last = cell(item.substring(item.indexOf(':') + 1));
            require(first.row() <= last.row() && first.column() <= last.column(), item, "C1:C9");
            Span span = new Span(last.row() - first.row() + 1, last.column() - first.column() + 1);
            listed += span.area();
            require(listed <= Limits.CELLS, item, "C1:C9");
            cells.addAll(new Place(first, span).cells());
        }
        return cells;
    }

    static Set<Side> sides(String text) {
        require(items(text).stream().allMatch(item -> item.matches("(?i)[NESW]")), text, "N, S");
        return items(text).stream().map(SiteCells::side).collect(Collectors.toSet());
    }

    static Map<Side, List<Gate>> gates(String text) {
        Map<Side, List<Gate>> gates = new EnumMap<>(Side.class);
        for (String item : items(text)) {
            Matcher gate = GATE.matcher(item);
            require(gate.matches(), item, "S 1-4");
            gates.computeIfAbsent(side(gate.group(1)), side -> new ArrayList<>())
                    .add(WrittenGate.read(gate.group(2)).orElseThrow(() -> unreadable(item, "S 1-4")));
        }
        return gates;
    }

    static Map<Side, Integer> reach(String text) {
        Map<Side, Integer> reach = new EnumMap<>(Side.class);
        for (String item : items(text)) {
            Matcher depth = REACH.matcher(item);
            require(depth.matches(), item, "S 3");
            reach.put(side(depth.group(1)), whole(depth.group(2)));
        }
        return reach;
    }

    private static Side side(String letter) {
        return Side.valueOf(letter.toUpperCase(Locale.ROOT));
    }

    private static List<String> items(String text) {
        return SEPARATOR
                .splitAsStream(text)
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static void require(boolean readable, String text, String example) {
        if (!readable) {
            throw unreadable(text, example);
        }
    }

    static Refusal unreadable(String text, String example) {
        return new Refusal("import.site.unreadable", Excerpt.of(text), example);
    }
}
