package blockyard.exchange.schedule;

import blockyard.exchange.schedule.WrittenDay.Yearless;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a file once it is settled how their days are meant: as numbers or dates, in which order, in which year.
 *
 * @param lines their days are dates or day numbers, or else blank or unreadable; none while a question is open
 * @param firstNumber in a file of day numbers, that of period 1
 */
record FileDays(
        List<Line> lines,
        boolean dated,
        int firstNumber,
        @Nullable DateQuestion dateQuestion,
        @Nullable YearQuestion yearQuestion) {

    static FileDays settle(List<Line> written, Choices choices, LocalDate today, Findings findings) {
        Choices.Days days = choices.days();
        if (DayNumbers.dated(written)) {
            return ofDates(DayNumbers.withoutZeros(written, true), false, choices, today, findings);
        }
        if (!days.numbered() && DayNumbers.spellDates(written)) {
            if (days.year() != null || DayNumbers.likelyDates(written, days.start())) {
                return ofDates(
                        DayNumbers.withoutZeros(DayNumbers.asDates(written), true), true, choices, today, findings);
            }
            findings.notice(Notice.MAY_BE_DATES);
        }
        boolean fromZero =
                DayNumbers.countFromZero(written, new CellNames(choices.rows().lotsPerRow(), null));
        if (fromZero) {
            findings.notice(Notice.FROM_ZERO);
        }
        return new FileDays(DayNumbers.withoutZeros(written, false), false, fromZero ? 0 : 1, null, null);
    }

    private static FileDays ofDates(
            List<Line> written, boolean bareNumbers, Choices choices, LocalDate today, Findings findings) {
        Optional<DayCell> yearless = written.stream()
                .flatMap(line -> line.days().stream())
                .filter(cell -> cell.day() instanceof Yearless)
                .findFirst();
        Function<DateOrder, List<Line>> inOrder = order -> written.stream()
                .map(line -> line.withDays(day -> day.in(order)))
                .toList();
        DateQuestion question = DateQuestion.of(
                        written,
                        yearless.isEmpty()
                                ? inOrder
                                : inOrder.andThen(lines ->
                                        Years.complete(lines, choices, today).lines()),
                        choices.days())
                .orElse(null);
        DateOrder order = question == null ? DateOrder.YEAR_FIRST : question.answer();
        if (question != null) {
            remarkOn(question, written, findings);
        }
        List<Line> lines = inOrder.apply(Objects.requireNonNullElse(order, DateOrder.YEAR_FIRST));
        YearQuestion year = null;
        if (yearless.isPresent()) {
            Years.Result result = Years.complete(lines, choices, today);
            lines = result.lines();
            year = new YearQuestion(
                    yearless.get().row().number(),
                    yearless.get().text(),
                    result.clue() == Years.Clue.NONE ? null : result.firstYear(),
                    bareNumbers);
            if (year.answer() == null) {
                findings.fileProblem("whichYear", year.example(), year.row());
            } else if (order != null) {
                remarkOn(result, year, findings);
            }
        }
        boolean open = order == null || (year != null && year.answer() == null);
        return new FileDays(open ? List.of() : lines, true, 1, question, year);
    }

    DateOrder order() {
        return dateQuestion == null || dateQuestion.answer() == null ? DateOrder.YEAR_FIRST : dateQuestion.answer();
    }

    private static void remarkOn(DateQuestion question, List<Line> written, Findings findings) {
        DateOrder order = question.answer();
        if (order == null) {
            findings.fileProblem("dateOrder", question.example(), question.row(), question.firstParts());
            question.meanings().keySet().forEach(offered -> remarkOnImpossible(offered, written, findings));
            return;
        }
        if (question.weighed()) {
            findings.notice(Notice.ORDER_WEIGHED, question.example(), order.label());
        }
        // Excel converts the dates that it can read, with day and month swapped, and leaves the rest as text.
        List<LocalDate> converted = Years.dates(written).toList();
        if (!converted.isEmpty() && converted.stream().allMatch(date -> date.getDayOfMonth() <= 12)) {
            findings.notice(Notice.HALF_CONVERTED, question.example());
        }
    }

    /** It helps to choose an order to know what speaks against each. */
    private static void remarkOnImpossible(DateOrder order, List<Line> written, Findings findings) {
        written.stream()
                .flatMap(line -> line.days().stream())
                .filter(cell -> cell.day().needsOrder() && !cell.day().in(order).isDate())
                .findFirst()
                .ifPresent(cell -> findings.notice(
                        Notice.IMPOSSIBLE_IN_ORDER, cell.text(), cell.row().number(), order.label()));
    }

    private static void remarkOn(Years.Result result, YearQuestion question, Findings findings) {
        List<LocalDate> dates = Years.dates(result.lines()).toList();
        if (!dates.isEmpty()) {
            findings.notice(
                    Notice.YEAR_TAKEN,
                    question.example(),
                    result.clue().label(),
                    Collections.min(dates),
                    Collections.max(dates));
        }
    }
}
