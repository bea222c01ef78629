package blockyard.exchange.schedule;

import blockyard.exchange.schedule.WrittenDay.Blank;
import blockyard.exchange.schedule.WrittenDay.Period;
import blockyard.exchange.sheet.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a column holds, judged by the first values that it has, however far down they stand. */
final class ColumnProfile {
    private static final int SAMPLE = 200;

    private static final Pattern BLOCK_CODE = Pattern.compile("(?=.*[A-Z])(?=.*\\d)[A-Z\\d][A-Z\\d_/-]{2,24}");
    private static final Pattern QUANTITY = Pattern.compile("\\d+(T|TON|KG|M|MM|EA|(X\\d+)+)");
    private static final Pattern COUNT = Pattern.compile("\\d{1,6}\\.?");
    private static final Pattern ATTEMPTED_DATE = Pattern.compile("\\d+ ?[-./년월].*");

    private final List<String> values = new ArrayList<>();
    private final boolean hidden;
    private double dates;
    private double days;
    private boolean plainDates;
    private boolean runningNumber;

    private ColumnProfile(boolean hidden) {
        this.hidden = hidden;
    }

    static List<ColumnProfile> allOf(int width, List<Row> rows, Set<Integer> hiddenColumns) {
        List<ColumnProfile> profiles = IntStream.range(0, width)
                .mapToObj(column -> new ColumnProfile(hiddenColumns.contains(column)))
                .toList();
        int full = 0;
        for (Iterator<Row> rest = rows.iterator(); rest.hasNext() && full < width; ) {
            List<String> cells = rest.next().cells();
            for (int column = 0; column < Math.min(width, cells.size()); column++) {
                List<String> values = profiles.get(column).values;
                if (values.size() < SAMPLE && !Vocabulary.meansNothing(cells.get(column))) {
                    values.add(cells.get(column));
                    full += values.size() == SAMPLE ? 1 : 0;
                }
            }
        }
        profiles.forEach(ColumnProfile::judge);
        return profiles;
    }

    private void judge() {
        for (String value : values) {
            WrittenDay day = DayParser.parse(value, false);
            boolean date = day.isDate() || day instanceof Blank || value.equals("0");
            dates += date ? 1 : 0;
            days += date
                            || day instanceof Period
                            || ATTEMPTED_DATE.matcher(value).matches()
                    ? 1
                    : 0;
        }
        plainDates = dates > 0 && share(DayParser::looksLikeDate) > 0.5;
        runningNumber = countsRows();
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    boolean isHidden() {
        return hidden;
    }

    /** Dates in any form, Excel's bare counts of days among them. */
    boolean holdsDates() {
        return 2 * dates > values.size() && !values.stream().allMatch("0"::equals);
    }

    /** Dates that could be nothing else. */
    boolean holdsPlainDates() {
        return plainDates;
    }

    /** Dates, day numbers, or attempts at either. */
    boolean holdsDays() {
        return !isEmpty() && 3 * days >= values.size();
    }

    /** Whether it counts the rows: 1, 2, 3, perhaps with rows deleted or begun again for each ship. */
    boolean isRunningNumber() {
        return runningNumber;
    }

    private boolean countsRows() {
        List<Integer> numbers = values.stream()
                .filter(COUNT.asMatchPredicate())
                .map(value -> Integer.valueOf(value.replace(".", "")))
                .toList();
        long steps = IntStream.range(1, numbers.size())
                .filter(at -> Math.abs(numbers.get(at) - numbers.get(at - 1)) == 1 || numbers.get(at) == 1)
                .count();
        return 2 * numbers.size() > values.size() && Collections.min(numbers) <= 1 && 2 * steps >= numbers.size() - 1;
    }

    /** Whether it holds names such as B12P, and not the same few again and again. */
    boolean holdsBlockCodes() {
        return varies()
                && !holdsDates()
                && share(value -> BLOCK_CODE.matcher(value).matches()
                                && !QUANTITY.matcher(value).matches())
                        >= 0.7;
    }

    boolean varies() {
        return 3 * Set.copyOf(values).size() > values.size()
                && (values.size() == 1 || Set.copyOf(values).size() > 1);
    }

    /** The share of the values that pass a test; 0 if there are none. */
    double share(Predicate<String> test) {
        return values.stream().filter(test).count() / (double) Math.max(1, values.size());
    }
}
