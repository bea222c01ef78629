package blockyard.web.plan;

import blockyard.record.Timeline;
import blockyard.web.Days;
import blockyard.web.Form;
import blockyard.web.Query;
import blockyard.web.Visit;
import blockyard.web.map.MoveLine;
import blockyard.web.map.YardMap;
import blockyard.yard.Block;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Score;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One day of a plan, as its address asks for it: the whole day or one move, with or without a block picked out. */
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
                .or(() -> Optional.ofNullable(found).map(Block::arrive))
                .or(() -> days.periodOf(visit.today()).filter(today -> today <= timeline.periods()))
                .orElse(1);
        this.period = Math.max(1, Math.min(timeline.periods(), asked));
        this.step = form.optionalInteger("move")
                .filter(number ->
                        number >= 1 && number <= timeline.moves(period).size())
                .orElse(0);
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

    /** The address of a day, keeping the block that is picked out. */
    public Query at(int day) {
        return Query.on(path)
                .with("day", days.value(Math.max(1, Math.min(periods(), day))))
                .with("block", found == null ? "" : found.id());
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
        return at(line.move().period()).with("move", line.number());
    }

    public Message way(MoveLine line) {
        return line.way(
                timeline.scenario().site(), timeline.block(line.move().block()).orElseThrow());
    }

    /** Why an extra lift is made. */
    public @Nullable Message why(MoveLine line) {
        return timeline.reason(timeline.firstMove(line.move().period()) + line.number() - 1)
                .orElse(null);
    }

    public YardMap map() {
        List<Move> moves =
                step == 0 ? timeline.moves(period) : timeline.moves(period).subList(step - 1, step);
        int made = timeline.firstMove(period) + (step == 0 ? moves.size() : step);
        return new YardMap(
                        timeline.scenario().yardIn(timeline.scenario().yard(), period),
                        days,
                        period,
                        timeline.placesAfterMoves(made),
                        timeline::block)
                .showing(moves, Math.max(1, step))
                .focusing(found == null ? "" : found.id());
    }

    public List<MoveLine> moves() {
        List<Move> moves = timeline.moves(period);
        return IntStream.range(0, moves.size())
                .mapToObj(index -> new MoveLine(index + 1, moves.get(index)))
                .toList();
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

    /** Every move of the block that was found. */
    public List<MoveLine> stay() {
        return found == null
                ? List.of()
                : timeline.movesOf(found).stream()
                        .map(move -> new MoveLine(timeline.moves(move.period()).indexOf(move) + 1, move))
                        .toList();
    }

    private static List<Block> find(Timeline timeline, String search) {
        String part = search.strip().toLowerCase(Locale.ROOT);
        List<Block> blocks = timeline.scenario().blocks();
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
