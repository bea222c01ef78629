package blockyard.exchange.schedule;

import blockyard.exchange.schedule.WrittenDay.Blank;
import blockyard.yard.Particulars;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Derives stays from a list of activities: a block waits in the yard from the end of one to the start of its next. */
final class ActivityReader {
    /** @param end {@link Stay#OPEN_END} if it is not known */
    private record Activity(Line line, int start, int end) {
        @Nullable
        String shop() {
            return ParticularsReader.place(line, Field.SHOP);
        }
    }

    /** A stay, and the line of the activity before it. The stay's own line is that of the activity after it. */
    record Gap(Line before, Stay stay) {}

    private final NameReader names;
    private final DayReader days;
    private final ParticularsReader particulars;

    /** For each block, the first size and weight that any of its rows gives. */
    private final Map<BlockName, Particulars> measures = new HashMap<>();

    private final int leastGap;
    private final Findings findings;
    private final List<Gap> gaps = new ArrayList<>();
    private int shortGaps;

    ActivityReader(NameReader names, DayReader days, ParticularsReader particulars, int leastGap, Findings findings) {
        this.names = names;
        this.days = days;
        this.particulars = particulars;
        this.leastGap = leastGap;
        this.findings = findings;
    }

    List<Stay> read(List<Line> lines) {
        return gaps(lines).stream().map(Gap::stay).toList();
    }

    /** Block by block, as the file first names them. */
    List<Gap> gaps(List<Line> lines) {
        Map<BlockName, List<Activity>> byBlock = new LinkedHashMap<>();
        Map<BlockName, Line> faulty = new HashMap<>();
        for (Line line : lines) {
            int problemsBefore = findings.problemCount();
            BlockName block = names.read(line);
            measures.merge(block, particulars.read(line, false), Particulars::completedBy);
            Optional<Activity> activity = activity(line);
            if (findings.problemCount() > problemsBefore) {
                faulty.putIfAbsent(block, line);
            } else {
                activity.ifPresent(sound ->
                        byBlock.computeIfAbsent(block, key -> new ArrayList<>()).add(sound));
            }
        }
        byBlock.forEach((block, activities) -> {
            int gapsBefore = gaps.size();
            addGaps(block, activities);
            Line fault = faulty.get(block);
            if (fault != null && gaps.size() > gapsBefore) {
                findings.notice(fault.number(), Notice.ACTIVITY_MISSING, block.full());
            }
        });
        findings.notice(
                Notice.ACTIVITIES,
                byBlock.values().stream().mapToInt(List::size).sum(),
                byBlock.size(),
                gaps.size(),
                leastGap,
                shortGaps);
        return gaps;
    }

    private Optional<Activity> activity(Line line) {
        OptionalInt start = days.read(line.from());
        OptionalInt end = days.read(line.until());
        boolean noEnd = line.until().day() instanceof Blank;
        if (line.from().day() instanceof Blank) {
            if (noEnd) {
                findings.notice(line.number(), Notice.UNDATED_ACTIVITY);
            } else {
                findings.problem(line.from(), "noStart");
            }
        }
        if (start.isEmpty() || (end.isEmpty() && !noEnd)) {
            return Optional.empty();
        }
        if (Vocabulary.meansStorage(line.text(Field.PROCESS))) {
            findings.notice(line.number(), Notice.STORAGE_ACTIVITY, line.text(Field.PROCESS));
        }
        if (noEnd) {
            findings.notice(line.number(), Notice.OPEN_ACTIVITY);
        }
        int first = start.getAsInt();
        int last = end.orElse(Stay.OPEN_END);
        if (last >= first) {
            return Optional.of(new Activity(line, first, last));
        }
        if (line.from().field().isRevision() == line.until().field().isRevision()) {
            findings.problem(
                    line.until(), "endsFirst", line.until().text(), line.from().text());
            return Optional.empty();
        }
        // An actual date has overtaken the planned one beside it, and is the only one to be believed.
        DayCell actual = line.from().field().isRevision() ? line.from() : line.until();
        int day = line.from().field().isRevision() ? first : last;
        findings.notice(actual, Notice.PLAN_OVERTAKEN, actual.text());
        return Optional.of(new Activity(line, day, day));
    }

    /** Activities that overlap count as one, which ends with the last of them. */
    private void addGaps(BlockName block, List<Activity> activities) {
        activities.sort(Comparator.comparingInt(Activity::start).thenComparingInt(Activity::end));
        Activity last = activities.get(0);
        for (Activity next : activities.subList(1, activities.size())) {
            // One without an end lasts until the next begins.
            int free = last.end() == Stay.OPEN_END ? next.start() : last.end();
            if (next.start() - free >= leastGap) {
                Particulars shops = new Particulars(null, null, last.shop(), next.shop(), List.of());
                Details details =
                        new Details(null, "", shops.completedBy(measures.getOrDefault(block, Particulars.NONE)));
                gaps.add(new Gap(last.line(), new Stay(next.line(), block, free, next.start(), null, details)));
            } else if (next.start() > free) {
                shortGaps++;
            }
            if (next.end() >= free) {
                last = next;
            }
        }
    }
}
