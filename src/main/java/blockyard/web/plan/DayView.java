package blockyard.web.plan;

import blockyard.record.LiftCause;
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
import blockyard.yard.Place;
import blockyard.yard.Score;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One day of a plan, as its address asks for it: the whole site or one yard, the whole day or one move, with or without
 * a block or cell picked out.
 */
public final class DayView {

    /** The cause is present on the first of a run of extra lifts that serve one event. */
    public record ListedMove(
            MoveLine line,
            String name,
            Message way,
            @Nullable Message cause,
            Query address,
            boolean shown) {}

    private final String path;
    private final Timeline timeline;
    private final Days days;
    private final Selection selection;
    private final String action;
    private final int period;
    private final int step;
    private final boolean working;
    private final YardChoice choice;
    private @Nullable Map<String, Place> places;

    /** @param today the day to open on, if the plan covers it and the address names none */
    DayView(Visit visit, String path, Timeline timeline, Supplier<LocalDate> today) {
        Form form = visit.form();
        this.path = path;
        this.working = path.equals(visit.base());
        this.timeline = timeline;
        this.days = new Days(timeline.scenario(), visit.language());
        YardChoice named = YardChoice.named(timeline, form.exact("yard"));
        this.selection = Selection.of(form, timeline, named.yard());
        Block found = selection.block();
        this.action = found != null && List.of(Placing.PIN, Placing.CORRECT).contains(form.text("act"))
                ? form.text("act")
                : "";
        Optional<Integer> asked = days.parse(form.text("day"));
        this.period = Math.max(1, Math.min(timeline.periods(), asked.orElseGet(() -> openingDay(today.get()))));
        this.step = form.optionalInteger("move")
                .filter(number ->
                        number >= 1 && number <= timeline.moves(period).size())
                .orElse(0);
        if (step > 0) {
            this.choice =
                    named.forMove(new MoveLine(step, timeline.moves(period).get(step - 1)));
        } else if (selection.cell() != null) {
            this.choice = YardChoice.named(timeline, selection.cell().yard());
        } else if (found != null && asked.isEmpty()) {
            this.choice = named.forBlock(found, period);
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

    public boolean rostered() {
        return !site().fleet().isEmpty();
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
        Block found = found();
        return Query.on(path)
                .with("day", days.value(Math.max(1, Math.min(periods(), day))))
                .with("yard", choice.inAddress())
                .with("block", found == null ? "" : found.id());
    }

    /** The same day in another yard. A place that is being chosen for a block can be chosen there. */
    public Query inYard(Yard other) {
        return overview().with("yard", other.name());
    }

    public Query overview() {
        return at(period).with("yard", "").with("act", action);
    }

    /** A block on a day, in the yard that it stands in then, or else in its first. */
    public Query atBlock(Block block, int day) {
        return at(day).with("yard", choice.forBlock(block, day).inAddress()).with("block", block.id());
    }

    /** A cell on this day: as the place for the picked block if one is being chosen, or else by itself. */
    public Query atCell(Cell cell) {
        return (action.isEmpty() ? unpicked() : address())
                .with("yard", YardChoice.named(timeline, cell.yard()).inAddress())
                .with("cell", cell.name());
    }

    public Query unpicked() {
        return at(period).with("block", "");
    }

    public Query address() {
        Cell cell = cell();
        return at(period)
                .with("move", step == 0 ? "" : step)
                .with("act", action)
                .with("cell", cell == null ? "" : cell.name());
    }

    /** A form's address, which carries all that is needed to show this view again if the form is refused. */
    public Query form(String name) {
        return address().withPath(path + "/map/" + name);
    }

    /** The same for a form about a certain cell. */
    public Query form(String name, Cell cell) {
        return form(name)
                .with("yard", YardChoice.named(timeline, cell.yard()).inAddress())
                .with("cell", cell.name());
    }

    /** The same day on another page of the scenario. Those pages show the working plan, so only it links there. */
    public Query on(String page) {
        return Query.on(path + page).with("day", days.value(period)).with("yard", choice.inAddress());
    }

    public boolean working() {
        return working;
    }

    public Query atMove(MoveLine line) {
        return at(line.move().period())
                .with("yard", choice.forMove(line).inAddress())
                .with("move", line.number());
    }

    /** What to call a block. */
    public String name(String id) {
        return timeline.names().of(id);
    }

    public Message way(MoveLine line) {
        return line.way(site(), timeline.block(line.move().block()).orElseThrow());
    }

    /** Why an extra lift is made. */
    public @Nullable Message why(MoveLine line) {
        return timeline.reason(indexOf(line)).orElse(null);
    }

    /** The overview of the site. */
    public List<YardLoad> loads() {
        List<MoveLine> moves = lines();
        return yards().stream()
                .map(each -> YardLoad.of(timeline, each, period, moves))
                .toList();
    }

    /** The blocks in all yards at the end of the day. */
    public int stored() {
        return timeline.load(period) - score().waiting();
    }

    public List<ListedMove> moves() {
        List<ListedMove> listed = new ArrayList<>();
        LiftCause before = null;
        for (MoveLine line : lines()) {
            LiftCause cause = timeline.cause(indexOf(line)).orElse(null);
            listed.add(new ListedMove(
                    line,
                    name(line.move().block()),
                    way(line),
                    cause == null || cause.equals(before) ? null : cause.event(),
                    atMove(line),
                    line.number() == step));
            before = cause;
        }
        return listed;
    }

    public long lifts() {
        return lines().stream().filter(MoveLine::extra).count();
    }

    /** The blocks outside at the end of the day. */
    public List<String> waiting() {
        return timeline.waits().stream()
                .filter(wait -> wait.first() <= period && period <= wait.last())
                .limit(score().waiting())
                .map(wait -> name(wait.block().id()))
                .toList();
    }

    public String search() {
        return selection.search();
    }

    /** What the search could mean. */
    public List<Block> candidates() {
        return selection.candidates();
    }

    public @Nullable Block found() {
        return selection.block();
    }

    public @Nullable Cell cell() {
        return selection.cell();
    }

    public boolean unknownLot() {
        return selection.unknownLot();
    }

    /** What is being done with the block that was found: {@link Placing#PIN}, {@link Placing#CORRECT} or nothing. */
    public String action() {
        return action;
    }

    Timeline timeline() {
        return timeline;
    }

    /** Where the blocks stand at the end of the day, or after the one move that is shown. */
    Map<String, Place> places() {
        if (places == null) {
            places = step == 0
                    ? timeline.placesAfter(period)
                    : timeline.placesAfterMoves(timeline.firstMove(period) + step);
        }
        return places;
    }

    /** Empty for the overview. */
    Optional<YardMap> map(boolean withMoves) {
        List<Move> moves =
                step == 0 ? timeline.moves(period) : timeline.moves(period).subList(step - 1, step);
        Block found = found();
        return Optional.ofNullable(yard())
                .map(yard -> new YardMap(
                                timeline.scenario().yardIn(yard, period), days, period, places(), timeline::block)
                        .on(site())
                        .naming(timeline.names())
                        .showing(withMoves ? moves : List.of(), Math.max(1, step))
                        .focusing(found == null ? "" : found.id()));
    }

    /** Those of the yard that is shown, or of all. They are numbered across the site, as in the work orders. */
    private List<MoveLine> lines() {
        return MoveLine.numbered(timeline.moves(period)).filter(choice::shows).toList();
    }

    private int indexOf(MoveLine line) {
        return timeline.firstMove(line.move().period()) + line.number() - 1;
    }

    private Site site() {
        return timeline.scenario().site();
    }

    /** Today, unless the block that was found is not in a yard then. */
    private int openingDay(LocalDate today) {
        int day = days.periodOf(today)
                .filter(covered -> covered <= timeline.periods())
                .orElse(1);
        Block found = found();
        return timeline.scenario()
                .workingDay(Math.max(1, found == null || found.needsCellAfter(day) ? day : found.arrive()));
    }
}
