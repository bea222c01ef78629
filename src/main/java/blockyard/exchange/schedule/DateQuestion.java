package blockyard.exchange.schedule;

import blockyard.exchange.schedule.WrittenDay.Dated;
import blockyard.exchange.schedule.WrittenDay.Yearless;
import blockyard.yard.Message;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Arises when a file has dates such as 03/04/2026. One order holds for all of them.
 *
 * @param example a date of the file, from {@code row}
 * @param meanings what the example means in each order that could apply
 * @param answer the user's, or else the one that gives by far the most plausible schedule; null if the user must be
 *     asked
 * @param weighed the answer is the file's, although another order is possible too
 */
public record DateQuestion(
        int row,
        String example,
        Map<DateOrder, LocalDate> meanings,
        @Nullable DateOrder answer,
        boolean weighed) {
    /** How many rows must speak against an order that is possible before it is given up without a question. */
    private static final int DECISIVE = 5;

    /** A list without years spans months at most, so there two stays of months in place of days are enough. */
    private static final int DECISIVE_WITHOUT_YEARS = 1;

    /** @param inOrder reads the lines in an order */
    static Optional<DateQuestion> of(List<Line> lines, Function<DateOrder, List<Line>> inOrder, Choices.Days choices) {
        List<WrittenDay> open = lines.stream()
                .flatMap(line -> line.days().stream())
                .map(DayCell::day)
                .filter(OrderEvidence::isOpen)
                .toList();
        if (open.isEmpty()) {
            return Optional.empty();
        }
        boolean yearless = open.stream().allMatch(Yearless.class::isInstance);
        Map<DateOrder, List<Line>> readings = new EnumMap<>(DateOrder.class);
        Stream.of(DateOrder.values())
                .filter(order -> !(yearless && order == DateOrder.YEAR_FIRST)
                        && open.stream().anyMatch(day -> day.in(order).isDate()))
                .forEach(order -> readings.put(order, inOrder.apply(order)));
        List<OrderEvidence> all = OrderEvidence.weigh(readings, lines, choices.start());
        OrderEvidence best = Collections.min(
                all, Comparator.comparingDouble(OrderEvidence::doubt).thenComparing(each -> !each.possible()));
        List<OrderEvidence> others =
                all.stream().filter(other -> differ(best, other)).toList();
        List<OrderEvidence> rivals = others.stream()
                .filter(other -> isClose(other, best, yearless ? DECISIVE_WITHOUT_YEARS : DECISIVE))
                .toList();

        List<OrderEvidence> offered = rivals.isEmpty()
                ? all
                : Stream.concat(Stream.of(best), rivals.stream()).toList();
        int at = example(lines, offered);
        Map<DateOrder, LocalDate> meanings = new EnumMap<>(DateOrder.class);
        for (OrderEvidence each : offered) {
            if (cell(each.lines(), at).day() instanceof Dated day) {
                meanings.put(each.order(), day.date());
            }
        }
        boolean evident = choices.order() == null && rivals.isEmpty();
        return Optional.of(new DateQuestion(
                cell(lines, at).row().number(),
                cell(lines, at).text(),
                Collections.unmodifiableMap(meanings),
                evident ? best.order() : choices.order(),
                evident && others.stream().anyMatch(OrderEvidence::possible)));
    }

    /** The parts that could come first, for the question. */
    List<Message> firstParts() {
        return meanings.keySet().stream()
                .map(order -> Message.of("import.part." + order.key()))
                .toList();
    }

    private static boolean isClose(OrderEvidence other, OrderEvidence best, int decisive) {
        if (best.possible() && !other.possible()) {
            return false;
        }
        return other.doubt() < 2 * best.doubt() + (best.possible() ? decisive : 1);
    }

    private static boolean differ(OrderEvidence one, OrderEvidence other) {
        return IntStream.range(0, 2 * one.lines().size())
                .anyMatch(at -> !cell(one.lines(), at)
                        .day()
                        .equals(cell(other.lines(), at).day()));
    }

    /** The first date that has the most different meanings. */
    private static int example(List<Line> lines, List<OrderEvidence> orders) {
        int example = 0;
        long most = -1;
        for (int at = 0; at < 2 * lines.size() && most < orders.size(); at++) {
            int here = at;
            long meanings = cell(lines, at).day().needsOrder()
                    ? orders.stream()
                            .map(each -> cell(each.lines(), here).day())
                            .filter(WrittenDay::isDate)
                            .distinct()
                            .count()
                    : -1;
            if (meanings > most) {
                most = meanings;
                example = at;
            }
        }
        return example;
    }

    /** The cells of days are counted through the lines, two to each. */
    private static DayCell cell(List<Line> lines, int at) {
        return at % 2 == 0 ? lines.get(at / 2).from() : lines.get(at / 2).until();
    }
}
