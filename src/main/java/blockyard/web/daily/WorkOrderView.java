package blockyard.web.daily;

import blockyard.record.Logbook;
import blockyard.record.WorkOrder;
import blockyard.service.daily.Dispatching;
import blockyard.service.daily.Workdays;
import blockyard.web.Days;
import blockyard.web.Visit;
import blockyard.web.map.YardMap;
import blockyard.yard.Block;
import blockyard.yard.BlockNames;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One day's work orders, for the screen and for paper: those of the whole site, or those that touch one yard. */
public final class WorkOrderView {
    /** The cells of all thumbnails together. Beyond it they leave out the other blocks. */
    private static final int THUMBNAIL_DETAIL = 200_000;

    /** A yard to narrow the orders to, and how many it has. */
    public record YardChoice(String name, long moves) {}

    private final Logbook logbook;
    private final Site site;
    private final int period;
    private final @Nullable Yard chosen;
    private final Days days;
    private final Map<String, Block> blocks;
    private final BlockNames names;
    private final List<WorkOrder> orders;
    private final List<OrderLine> lines = new ArrayList<>();

    /** @param yard the name of the yard to show; any other text stands for all */
    WorkOrderView(Workdays workdays, Visit visit, Logbook logbook, int period, String yard) {
        this.logbook = logbook;
        this.site = logbook.scenario().site();
        this.period = period;
        this.chosen = site.find(yard).filter(any -> site.severalYards()).orElse(null);
        this.days = new Days(logbook.scenario(), visit.language());
        this.blocks = logbook.scenario().blocksById();
        this.names = new BlockNames(logbook.scenario());
        this.orders = workdays.orders(visit.stored().id(), logbook, period);
        addLines(workdays.reasons(logbook, period, orders));
    }

    public Logbook logbook() {
        return logbook;
    }

    public int period() {
        return period;
    }

    public Days days() {
        return days;
    }

    public boolean closed() {
        return period < logbook.today();
    }

    public boolean dayOff() {
        return logbook.scenario().dayOff(period);
    }

    public int nextWorkingDay() {
        return logbook.scenario().workingDay(period + 1);
    }

    /** Empty for the whole site. */
    public String yard() {
        return chosen == null ? "" : chosen.name();
    }

    /** None where there is only one yard. */
    public List<YardChoice> yards() {
        return site.yards().stream()
                .filter(any -> site.severalYards())
                .map(yard -> new YardChoice(
                        yard.name(),
                        orders.stream()
                                .filter(order -> order.yards().contains(yard.name()))
                                .count()))
                .toList();
    }

    public List<OrderLine> lines() {
        return lines;
    }

    public List<OrderLine> open() {
        return lines.stream().filter(line -> !line.order().done()).toList();
    }

    public List<String> waiting() {
        return logbook.waiting().stream().map(block -> names.of(block.id())).toList();
    }

    /** The chosen yard or else that of the next of these lines, before the moves that are still to make. */
    public YardMap map(List<OrderLine> shown) {
        return map(mappedYard(shown), places());
    }

    /** The only or the chosen yard once all the day's moves are made, with an arrow for each. */
    public YardMap evening() {
        return map(mappedYard(lines), logbook.placesBefore(period + 1))
                .showing(orders.stream().map(WorkOrder::move).toList(), 1);
    }

    /** Whether one map can show all the lines. */
    public boolean oneYard() {
        return chosen != null || !site.severalYards();
    }

    /** The same lines by transporter. */
    Rounds rounds(Dispatching dispatching, long id) {
        return new Rounds(this, dispatching.duties(id, logbook, period, orders));
    }

    Grid grid(Yard yard) {
        return Grid.of(map(yard, places()));
    }

    static YardMap map(Logbook logbook, Yard yard, Days days, int period, Map<String, Place> places) {
        Map<String, Block> blocks = logbook.scenario().blocksById();
        return new YardMap(
                        logbook.scenario().yardIn(yard, period),
                        days,
                        period,
                        places,
                        id -> Optional.ofNullable(blocks.get(id)))
                .on(logbook.scenario().site());
    }

    private void addLines(Map<Integer, Message> reasons) {
        boolean detailed = !closed()
                && orders.stream()
                                .filter(this::shown)
                                .mapToLong(order -> yardOf(order).cellCount())
                                .sum()
                        <= THUMBNAIL_DETAIL;
        Map<String, Place> places = new HashMap<>(places());
        for (WorkOrder order : orders) {
            Move move = order.move();
            if (shown(order)) {
                MiniMap map =
                        closed() ? null : MiniMap.of(site, yardOf(order), detailed ? places.values() : List.of(), move);
                lines.add(new OrderLine(
                        order,
                        site,
                        names.of(move.block()),
                        blocks.get(move.block()),
                        reasons.get(order.number()),
                        caution(move),
                        map));
            }
            if (!order.done()) {
                places.compute(move.block(), (block, place) -> move.target());
            }
        }
    }

    private boolean shown(WorkOrder order) {
        return chosen == null || order.yards().contains(chosen.name());
    }

    /** Of a move between two yards, the one where it ends. */
    private Yard yardOf(WorkOrder order) {
        return chosen != null
                ? chosen
                : site.yard(order.yards().get(order.yards().size() - 1));
    }

    private Yard mappedYard(List<OrderLine> shown) {
        return shown.stream()
                .filter(line -> !line.order().done())
                .findFirst()
                .map(line -> yardOf(line.order()))
                .orElse(chosen != null ? chosen : site.yards().get(0));
    }

    private YardMap map(Yard yard, Map<String, Place> places) {
        return map(logbook, yard, days, period, places).naming(names);
    }

    private Map<String, Place> places() {
        return period == logbook.today() ? logbook.yard().places() : logbook.placesBefore(period);
    }

    private @Nullable Message caution(Move move) {
        Block block = blocks.get(move.block());
        if (block == null || move.kind() != Move.Kind.RETRIEVE) {
            return null;
        }
        if (block.openEnded()) {
            return Message.of("daily.today.undated");
        }
        int due = logbook.scenario().workingDay(block.depart());
        return due < period ? Message.of("daily.today.since", days.brief(due)) : null;
    }
}
