package blockyard.web.plan;

import blockyard.record.Timeline;
import blockyard.web.Days;
import blockyard.web.Form;
import blockyard.web.Query;
import blockyard.web.Visit;
import blockyard.web.map.MoveLine;
import blockyard.web.map.YardMap;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Score;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One day of a plan, as its address asks for it: the whole site or one yard, the whole day or one move, with or without
 * a block picked out.
 */
public final class DayView {
    private static final int SUGGESTIONS = 12;

    private final String path;
    private final Timeline timeline;
    private final Days days;
    private final String search;
    private final List<Block> candidates;
    private final @Nullable Block found;
    private final int period;
    private final int step;
    private final boolean working;
    private final YardChoice choice;

    DayView(Visit visit, String path, Timeline timeline) {
        Form form = visit.form();
        this.path = path;
        this.working = path.equals(visit.base());
        this.timeline = timeline;
        this.days = new Days(timeline.scenario(), visit.language());
        this.search = form.exact("block");
        this.candidates = search.isBlank() ? List.of() : find(timeline, search);
        this.found = candidates.size() == 1 ? candidates.get(0) : null;
        int asked = days.parse(form.text("day"))
                .orElseGet(() -> firstWorkingDayFrom(Optional.ofNullable(found)
                        .map(Block::arrive)
                        .or(() -> days.periodOf(visit.today()).filter(today -> today <= timeline.periods()))
                        .orElse(1)));
        this.period = Math.max(1, Math.min(timeline.periods(), asked));
        this.step = form.optionalInteger("move")
                .filter(number ->
                        number >= 1 && number <= timeline.moves(period).size())
                .orElse(0);
        YardChoice named = YardChoice.named(timeline, form.exact("yard"));
        if (step > 0) {
            this.choice =
                    named.forMove(new MoveLine(step, timeline.moves(period).get(step - 1)));
        } else if (found != null && form.text("day").isEmpty() && named.yard() == null) {
            this.choice = named.forBlock(found);
        } else {
            this.choice = named;
        }
    }

    public String path() {
        return path;
    }

    public Days days() {
        return days;
    }

    public int period() {
        return period;
    }

    public int periods() {
        return timeline.periods();
    }

    /** The number of the one move that is shown, or 0 for the whole day. */
    public int step() {
        return step;
    }

    public Score score() {
        return timeline.score(period);
    }

    public boolean severalYards() {
        return site().severalYards();
    }

    public List<Yard> yards() {
        return site().yards();
    }

    /** Null for the overview of several yards. */
    public @Nullable Yard yard() {
        return choice.yard();
    }

    public boolean dayOff() {
        return timeline.scenario().dayOff(period);
    }

    /** The periods that stepping passes over, with spaces between. Null if there are none. */
    public @Nullable String daysOff() {
        String periods = IntStream.rangeClosed(1, periods())
                .filter(timeline.scenario()::dayOff)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
        return periods.isEmpty() ? null : periods;
    }

    public Query previous() {
        return at(timeline.workingDayFrom(period, -1));
    }

    public Query next() {
        return at(timeline.workingDayFrom(period, 1));
    }

    /** The address of a day, keeping the yard and the block that is picked out. */
    public Query at(int day) {
        return Query.on(path)
                .with("day", days.value(Math.max(1, Math.min(periods(), day))))
                .with("yard", choice.inAddress())
                .with("block", found == null ? "" : found.id());
    }

    /** The same day in another yard. */
    public Query inYard(Yard other) {
        return at(period).with("yard", other.name());
    }

    public Query overview() {
        return at(period).with("yard", "");
    }

    /** A block on a day, in the first yard that it stands in. */
    public Query atBlock(Block block, int day) {
        return at(day).with("yard", choice.forBlock(block).inAddress()).with("block", block.id());
    }

    public Query address() {
        return at(period).with("move", step == 0 ? "" : step);
    }

    /** The same day on another page of the scenario. Those pages show the working plan, so only it links there. */
    public Query on(String page) {
        return Query.on(path + page).with("day", days.value(period));
    }

    public boolean working() {
        return working;
    }

    public Query atMove(MoveLine line) {
        return at(line.move().period())
                .with("yard", choice.forMove(line).inAddress())
                .with("move", line.number());
    }

    public Message way(MoveLine line) {
        return line.way(site(), timeline.block(line.move().block()).orElseThrow());
    }

    /** Why an extra lift is made. */
    public @Nullable Message why(MoveLine line) {
        return timeline.reason(timeline.firstMove(line.move().period()) + line.number() - 1)
                .orElse(null);
    }

    /** Null for the overview. */
    public @Nullable YardMap map() {
        Yard yard = yard();
        if (yard == null) {
            return null;
        }
        List<Move> moves =
                step == 0 ? timeline.moves(period) : timeline.moves(period).subList(step - 1, step);
        int made = timeline.firstMove(period) + (step == 0 ? moves.size() : step);
        return new YardMap(
                        timeline.scenario().yardIn(yard, period),
                        days,
                        period,
                        timeline.placesAfterMoves(made),
                        timeline::block)
                .on(site())
                .showing(moves, Math.max(1, step))
                .focusing(found == null ? "" : found.id());
    }

    /** The overview of the site. */
    public List<YardLoad> loads() {
        List<MoveLine> moves = moves();
        return yards().stream()
                .map(each -> YardLoad.of(timeline, each, period, moves))
                .toList();
    }

    /** The blocks in all yards at the end of the day. */
    public int stored() {
        return timeline.load(period) - score().waiting();
    }

    /** Those of the yard that is shown, or of all. They are numbered across the site, as in the work orders. */
    public List<MoveLine> moves() {
        List<Move> moves = timeline.moves(period);
        return IntStream.range(0, moves.size())
                .mapToObj(index -> new MoveLine(index + 1, moves.get(index)))
                .filter(choice::shows)
                .toList();
    }

    public long lifts() {
        return moves().stream().filter(MoveLine::extra).count();
    }

    /** The blocks outside at the end of the day. */
    public List<String> waiting() {
        return timeline.waits().stream()
                .filter(wait -> wait.first() <= period && period <= wait.last())
                .limit(score().waiting())
                .map(wait -> wait.block().id())
                .toList();
    }

    public String search() {
        return search;
    }

    /** What the search could mean. */
    public List<Block> candidates() {
        return candidates;
    }

    public @Nullable Block found() {
        return found;
    }

    public List<Message> details(Block block) {
        return BlockDetails.of(block);
    }

    public String lot(Cell cell) {
        return site().lot(cell);
    }

    /** Every move of the block that was found. */
    public List<MoveLine> stay() {
        return found == null
                ? List.of()
                : timeline.movesOf(found).stream()
                        .map(move -> new MoveLine(timeline.moves(move.period()).indexOf(move) + 1, move))
                        .toList();
    }

    private Site site() {
        return timeline.scenario().site();
    }

    private int firstWorkingDayFrom(int day) {
        return timeline.scenario().workingDay(Math.max(1, day));
    }

    private static List<Block> find(Timeline timeline, String search) {
        String part = search.strip().toLowerCase(Locale.ROOT);
        Collection<Block> blocks = timeline.blocks();
        return timeline.block(search)
                .or(() -> blocks.stream()
                        .filter(block -> block.id().equalsIgnoreCase(part))
                        .findFirst())
                .map(List::of)
                .orElseGet(() -> blocks.stream()
                        .filter(block -> block.id().toLowerCase(Locale.ROOT).contains(part))
                        .limit(SUGGESTIONS)
                        .toList());
    }
}
