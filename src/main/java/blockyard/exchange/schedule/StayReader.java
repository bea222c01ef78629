package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Findings.quote;

import blockyard.exchange.schedule.WrittenDay.Blank;
import blockyard.exchange.schedule.WrittenDay.Dated;
import blockyard.exchange.schedule.WrittenDay.Period;
import blockyard.exchange.schedule.WrittenDay.Unordered;
import blockyard.exchange.schedule.WrittenDay.Unreadable;
import blockyard.exchange.sheet.Spreadsheet;
import blockyard.yard.Cell;
import blockyard.yard.Limits;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads each line by itself into a stay, or says what is wrong with its cells. */
final class StayReader {
    private static final int FIRST_YEAR = 1980;
    private static final int LAST_YEAR = 2099;
    private static final Pattern DAYS =
            Pattern.compile("(?i)(\\d{1,9}(?:[.,]\\d+)?(?:e[-+]?\\d\\d?)?) ?(?:d|days?|일간?)?");
    private static final Pattern FORMATTED_NUMBER = Pattern.compile("(\\d{1,3})[, ]?(\\d{3})(?:\\.0+)?");
    private static final Pattern LINE_BREAK = Pattern.compile("[\\n\\t]+");

    private final Findings findings;
    private final boolean dated;
    private final DateOrder order;
    private final CellNames cells;
    private String lastShip = "";
    private boolean shipsCarriedDown;

    StayReader(Findings findings, boolean dated, DateOrder order, CellNames cells) {
        this.findings = findings;
        this.dated = dated;
        this.order = order;
        this.cells = cells;
    }

    /** Whether days are given as dates and not as period numbers. The odd one out is then a problem. */
    static boolean dated(List<Line> lines) {
        int lead = 0;
        for (Line line : lines) {
            for (WrittenDay day : List.of(line.arrival(), line.departure())) {
                lead += day instanceof Dated || day instanceof Unordered ? 1 : day instanceof Period ? -1 : 0;
            }
        }
        return lead >= 0;
    }

    List<Stay> read(List<Line> lines) {
        List<Stay> stays = new ArrayList<>();
        lines.forEach(line -> read(line).ifPresent(stays::add));
        return stays;
    }

    private Optional<Stay> read(Line line) {
        int problemsBefore = findings.problemCount();
        String ship = ship(line);
        String name = name(line, ship);
        Cell cell = presentCell(line);
        Cell pin = cell(line, Field.PIN);
        if (line.arrival() instanceof Blank && cell == null && cells.meansNone(line.text(Field.CELL))) {
            findings.problem(line.number(), Field.ARRIVAL, "noArrival");
        }
        int arrive = day(line, Field.ARRIVAL).orElse(Stay.ALREADY_THERE);
        int depart = line.departure() instanceof Blank
                ? afterStay(line, arrive)
                : day(line, Field.DEPARTURE).orElse(Stay.OPEN_END);
        if (depart < arrive) {
            findings.problem(
                    line.number(),
                    Field.DEPARTURE,
                    "leavesFirst",
                    line.text(Field.DEPARTURE),
                    line.text(Field.ARRIVAL));
        }
        if (findings.problemCount() > problemsBefore) {
            return Optional.empty();
        }
        compareWithStay(line, arrive, depart);
        if (line.departure() instanceof Blank
                && depart != Stay.OPEN_END
                && line.layout().has(Field.DEPARTURE)) {
            findings.notice(line.number(), "fromStay", depart - arrive);
        }
        return Optional.of(new Stay(line.number(), ship, name, arrive, depart, cell, pin, note(line)));
    }

    /** Merged cells that are saved as CSV leave the ship beside its first block only. */
    private String ship(Line line) {
        String written = line.text(Field.SHIP);
        String ship = Vocabulary.meansDitto(written) ? "" : Normalizer.normalize(written, Normalizer.Form.NFKC);
        if (ship.isEmpty() && !lastShip.isEmpty() && !shipsCarriedDown) {
            findings.notice(line.number(), "shipAbove", quote(lastShip));
            shipsCarriedDown = true;
        } else if (!ship.isEmpty() && !failed(line, Field.SHIP)) {
            Matcher number = FORMATTED_NUMBER.matcher(ship);
            lastShip = number.matches()
                    ? number.group(1) + number.group(2)
                    : LINE_BREAK.matcher(ship).replaceAll(" ");
        }
        return lastShip;
    }

    private String name(Line line, String ship) {
        String name = LINE_BREAK.matcher(line.text(Field.BLOCK)).replaceAll(" ");
        if (name.isEmpty()) {
            findings.problem(line.number(), Field.BLOCK, "noId");
        } else if (name.length() + (ship.isEmpty() ? 0 : ship.length() + 1) > Limits.NAME) {
            findings.problem(line.number(), Field.BLOCK, "longId", Limits.NAME);
        } else {
            failed(line, Field.BLOCK);
        }
        return name;
    }

    private OptionalInt day(Line line, Field field) {
        WrittenDay day = line.day(field);
        if (day instanceof Blank || failed(line, field)) {
            return OptionalInt.empty();
        }
        if (day instanceof Unreadable unreadable) {
            return refuse(line, field, unreadable.problem());
        }
        if (day instanceof Period period) {
            if (dated) {
                return refuse(line, field, "notADate");
            }
            boolean standsAlready =
                    field == Field.ARRIVAL && !line.text(Field.CELL).isEmpty();
            return period.number() >= (standsAlready ? 0 : 1) && period.number() <= Limits.PERIODS
                    ? OptionalInt.of(period.number())
                    : refuse(line, field, "periodRange");
        }
        if (!dated) {
            return refuse(line, field, "dateAmongPeriods");
        }
        Optional<LocalDate> date =
                day instanceof Unordered unordered ? unordered.in(order) : Optional.of(((Dated) day).date());
        if (date.isEmpty()) {
            findings.problem(line.number(), field, "notInOrder", quote(line.text(field)), order.label());
            return OptionalInt.empty();
        }
        return date.get().getYear() < FIRST_YEAR || date.get().getYear() > LAST_YEAR
                ? refuse(line, field, "year")
                : OptionalInt.of((int) date.get().toEpochDay());
    }

    /** The departure that the stay gives. Without a time of arrival, part of a day counts as a day. */
    private int afterStay(Line line, int arrive) {
        String stay = line.text(Field.STAY);
        // Beside a departure column the stay is usually a formula on it, which an empty departure turns to nonsense.
        boolean nonsense = line.layout().has(Field.DEPARTURE) && (stay.startsWith("-") || Vocabulary.isError(stay));
        if (nonsense || Vocabulary.meansNothing(stay) || failed(line, Field.STAY)) {
            return Stay.OPEN_END;
        }
        double days = days(line).orElse(Double.NaN);
        if (!(days <= Limits.PERIODS)) {
            return refuse(line, Field.STAY, "notAStay").orElse(Stay.OPEN_END);
        }
        if (arrive == Stay.ALREADY_THERE) {
            return line.arrival() instanceof Blank
                    ? refuse(line, Field.STAY, "stayFromWhen").orElse(Stay.OPEN_END)
                    : Stay.OPEN_END;
        }
        double time = line.arrival() instanceof Dated day
                ? day.time()
                : line.arrival() instanceof Unordered day ? day.time() : Double.NaN;
        if (!Double.isNaN(time)) {
            return arrive + (int) (time + days + 1e-6);
        }
        int wholeDays = (int) Math.ceil(days - 1e-6);
        if (wholeDays - days > 1e-6) {
            findings.notice(line.number(), "roundedUp", line.text(Field.STAY), wholeDays);
        }
        return arrive + wholeDays;
    }

    /** Some yards count both the first and the last day, so a difference of one is no news. */
    private void compareWithStay(Line line, int arrive, int depart) {
        if (arrive != Stay.ALREADY_THERE && depart != Stay.OPEN_END) {
            days(line).ifPresent(days -> {
                if (Math.abs(depart - arrive - days) > 1) {
                    findings.notice(line.number(), "datesHold", quote(line.text(Field.STAY)), depart - arrive);
                }
            });
        }
    }

    private static OptionalDouble days(Line line) {
        Matcher days = DAYS.matcher(Normalizer.normalize(line.text(Field.STAY), Normalizer.Form.NFKC));
        return days.matches()
                ? OptionalDouble.of(Double.parseDouble(days.group(1).replace(',', '.')))
                : OptionalDouble.empty();
    }

    private @Nullable Cell presentCell(Line line) {
        Cell cell = cell(line, Field.CELL);
        return cell == null && cells.countsLots() ? cell(line, Field.LOT) : cell;
    }

    private @Nullable Cell cell(Line line, Field field) {
        if (cells.meansNone(line.text(field))) {
            return null;
        }
        Optional<Cell> cell = cells.cell(line.text(field));
        if (cell.isEmpty()) {
            refuse(line, field, "notACell");
        }
        return cell.orElse(null);
    }

    private String note(Line line) {
        String lot = cells.countsLots() ? "" : line.text(Field.LOT);
        String remark = line.text(Field.NOTE);
        String note = lot.isEmpty() || remark.isEmpty() ? lot + remark : lot + " · " + remark;
        if (note.length() <= Limits.NOTE) {
            return note;
        }
        findings.notice(line.number(), "longNote", Limits.NOTE);
        return note.substring(0, Limits.NOTE);
    }

    /** Reports a cell whose formula has failed or was never worked out. */
    private boolean failed(Line line, Field field) {
        String text = line.text(field);
        if (Vocabulary.isError(text)) {
            refuse(line, field, text.equals(Spreadsheet.UNCALCULATED) ? "uncalculated" : "errorValue");
        }
        return Vocabulary.isError(text);
    }

    private OptionalInt refuse(Line line, Field field, String problem) {
        findings.problem(line.number(), field, problem, quote(line.text(field)), Limits.PERIODS);
        return OptionalInt.empty();
    }
}
