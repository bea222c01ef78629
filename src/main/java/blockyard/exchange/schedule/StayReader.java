package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Findings.quote;

import blockyard.exchange.schedule.WrittenDay.Blank;
import blockyard.exchange.schedule.WrittenDay.Dated;
import blockyard.yard.Limits;
import blockyard.yard.Particulars;
import blockyard.yard.Span;
import java.text.Normalizer;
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
    private static final Pattern DAYS =
            Pattern.compile("(?i)(\\d{1,9}(?:[.,]\\d+)?(?:e[-+]?\\d\\d?)?) ?(?:d|days?|일간?)?");

    private final NameReader names;
    private final DayReader days;
    private final CellNames cells;
    private final ParticularsReader particulars;
    private final Findings findings;

    StayReader(NameReader names, DayReader days, CellNames cells, ParticularsReader particulars, Findings findings) {
        this.names = names;
        this.days = days;
        this.cells = cells;
        this.particulars = particulars;
        this.findings = findings;
    }

    List<Stay> read(List<Line> lines) {
        List<Stay> stays = new ArrayList<>();
        lines.forEach(line -> read(line).ifPresent(stays::add));
        return stays;
    }

    private Optional<Stay> read(Line line) {
        int problemsBefore = findings.problemCount();
        BlockName block = names.read(line);
        Position position = presentPosition(line);
        Position pin = position(line, Field.PIN);
        Particulars known = particulars.read(line, position != null || !cells.meansNone(line.text(Field.CELL)));
        if (line.from().day() instanceof Blank && position == null && cells.meansNone(line.text(Field.CELL))) {
            findings.problem(
                    line.from(),
                    line.layout().has(Field.ARRIVAL) || line.layout().has(Field.CELL)
                            ? "noArrival"
                            : "notAmongArrivals");
        }
        int arrive = days.read(line.from()).orElse(Stay.ALREADY_THERE);
        int depart = line.until().day() instanceof Blank
                ? afterStay(line, arrive)
                : days.read(line.until()).orElse(Stay.OPEN_END);
        if (depart < arrive) {
            findings.problem(
                    line.until(),
                    "leavesFirst",
                    line.until().text(),
                    line.from().text());
        }
        if (findings.problemCount() > problemsBefore) {
            return Optional.empty();
        }
        compareWithStay(line, arrive, depart);
        if (line.until().day() instanceof Blank
                && depart != Stay.OPEN_END
                && line.layout().has(Field.DEPARTURE)) {
            findings.notice(line.number(), Notice.FROM_STAY, depart - arrive);
        }
        return Optional.of(new Stay(
                line,
                block,
                arrive,
                depart,
                position,
                new Details(pin == null ? null : pin.cell(), note(line), known)));
    }

    /** The departure that the stay gives. Without a time of arrival, part of a day counts as a day. */
    private int afterStay(Line line, int arrive) {
        String stay = line.text(Field.STAY);
        // Beside a departure column the stay is usually a formula on it, which an empty departure turns to nonsense.
        boolean nonsense = line.layout().has(Field.DEPARTURE) && (stay.startsWith("-") || Vocabulary.isError(stay));
        if (nonsense
                || Vocabulary.meansNothing(stay)
                || findings.failedFormula(line.row(), line.layout(), Field.STAY)) {
            return Stay.OPEN_END;
        }
        double length = length(line).orElse(Double.NaN);
        if (!(length <= Limits.PERIODS)) {
            return refuse(line, Field.STAY, "notAStay").orElse(Stay.OPEN_END);
        }
        if (arrive == Stay.ALREADY_THERE) {
            return line.from().day() instanceof Blank
                    ? refuse(line, Field.STAY, "stayFromWhen").orElse(Stay.OPEN_END)
                    : Stay.OPEN_END;
        }
        double time = line.from().day() instanceof Dated day ? day.extras().time() : Double.NaN;
        if (!Double.isNaN(time)) {
            return arrive + (int) (time + length + 1e-6);
        }
        int wholeDays = (int) Math.ceil(length - 1e-6);
        if (wholeDays - length > 1e-6) {
            findings.notice(line.number(), Notice.ROUNDED_UP, line.text(Field.STAY), wholeDays);
        }
        return arrive + wholeDays;
    }

    /** Some yards count both the first and the last day, so a difference of one is no news. */
    private void compareWithStay(Line line, int arrive, int depart) {
        if (arrive != Stay.ALREADY_THERE && depart != Stay.OPEN_END) {
            length(line).ifPresent(length -> {
                if (Math.abs(depart - arrive - length) > 1) {
                    findings.notice(line.number(), Notice.DATES_HOLD, quote(line.text(Field.STAY)), depart - arrive);
                }
            });
        }
    }

    private static OptionalDouble length(Line line) {
        Matcher days = DAYS.matcher(Normalizer.normalize(line.text(Field.STAY), Normalizer.Form.NFKC));
        return days.matches()
                ? OptionalDouble.of(Double.parseDouble(days.group(1).replace(',', '.')))
                : OptionalDouble.empty();
    }

    private @Nullable Position presentPosition(Line line) {
        Position position = position(line, Field.CELL);
        if (position == null && cells.countsLots()) {
            position = position(line, Field.LOT);
        }
        if (position == null || Vocabulary.meansNothing(line.text(Field.SPAN))) {
            return position;
        }
        Optional<Span> span = CellNames.span(line.text(Field.SPAN));
        if (span.isEmpty()) {
            refuse(line, Field.SPAN, "notASpan");
        }
        return new Position(position.cell(), span.orElse(null));
    }

    private @Nullable Position position(Line line, Field field) {
        String text = line.text(field);
        if (cells.meansNone(text)) {
            return null;
        }
        Optional<Position> position = cells.position(text, line.text(Field.YARD));
        if (position.isEmpty()) {
            findings.problem(line, field, cells.hasOwnNames() ? "notALot" : "notACell", quote(text), cells.example());
        }
        return position.orElse(null);
    }

    private String note(Line line) {
        String lot = cells.countsLots() ? "" : line.text(Field.LOT);
        String remark = line.text(Field.NOTE);
        String note = lot.isEmpty() || remark.isEmpty() ? lot + remark : lot + " · " + remark;
        if (note.length() <= Limits.NOTE) {
            return note;
        }
        findings.notice(line.number(), Notice.LONG_NOTE, Limits.NOTE);
        return note.substring(0, Limits.NOTE);
    }

    private OptionalInt refuse(Line line, Field field, String problem) {
        findings.problem(line, field, problem, quote(line.text(field)), Limits.PERIODS);
        return OptionalInt.empty();
    }
}
