package blockyard.web.daily;

import blockyard.record.Logbook;
import blockyard.record.WorkOrder;
import blockyard.service.daily.Workdays;
import blockyard.web.Days;
import blockyard.web.Visit;
import blockyard.web.map.MoveLine;
import blockyard.web.map.YardMap;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One day's work orders, for the screen and for paper. */
public final class WorkOrderView {
    /** Cells times moves. Beyond it the thumbnails leave out the other blocks. */
    private static final int THUMBNAIL_DETAIL = 200_000;

    /** A numbered move. {@code caution} marks a retrieve that is overdue, or whose date is not known. */
    public record Line(
            WorkOrder order,
            @Nullable Message why,
            @Nullable Message caution,
            MiniMap map) {
        public Move move() {
            return order.move();
        }

        public MoveLine words() {
            return new MoveLine(order.number(), move());
        }

        public Object from() {
            return place(move().from(), move().kind() == Move.Kind.STORE);
        }

        public Object to() {
            return place(move().to(), move().kind() == Move.Kind.RETRIEVE);
        }

        public Object plannedTo() {
            return place(order.planned().to(), false);
        }

        /** The sides to drive by, as a sentence. */
        public Message sides() {
            List<Side> sides = driven();
            return Message.of(
                    "daily.sides",
                    sides.size(),
                    sides.isEmpty() ? "" : sides.get(0),
                    sides.isEmpty() ? "" : sides.get(sides.size() - 1));
        }

        /** The same for a narrow column. */
        public Message sideNames() {
            return Message.of("daily.sides.brief", sides().arguments().toArray());
        }

        private List<Side> driven() {
            return Stream.of(move().exit(), move().entry())
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
        }

        public boolean divertible() {
            return move().kind() != Move.Kind.RETRIEVE;
        }

        private static Object place(@Nullable Cell cell, boolean outside) {
            return cell != null ? cell.name() : Message.of(outside ? "daily.place.outside" : "daily.place.road");
        }
    }

    private final Logbook logbook;
    private final int period;
    private final Days days;
    private final Map<String, Block> blocks;
    private final List<Line> lines = new ArrayList<>();

    WorkOrderView(Workdays workdays, Visit visit, Logbook logbook, int period) {
        this.logbook = logbook;
        this.period = period;
        this.days = new Days(logbook.scenario(), visit.language());
        this.blocks = logbook.scenario().blocksById();
        List<WorkOrder> orders = workdays.orders(visit.stored().id(), logbook, period);
        Map<Integer, Message> reasons = workdays.reasons(logbook, period, orders);
        Yard yard = logbook.scenario().yard();
        boolean detailed = !closed() && orders.size() * yard.rows() * yard.columns() <= THUMBNAIL_DETAIL;
        Map<String, Place> cells = new HashMap<>(cells());
        for (WorkOrder order : orders) {
            Move move = order.move();
            MiniMap map = MiniMap.of(yard, detailed ? Place.cellsOf(cells).values() : List.of(), move);
            lines.add(new Line(order, reasons.get(order.number()), caution(move), map));
            if (!order.done()) {
                cells.compute(move.block(), (block, cell) -> move.target());
            }
        }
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

    public List<Line> lines() {
        return lines;
    }

    public List<Line> open() {
        return lines.stream().filter(line -> !line.order().done()).toList();
    }

    /** The number of the first move that is not done, or 0. */
    public int next() {
        return open().stream()
                .mapToInt(line -> line.order().number())
                .findFirst()
                .orElse(0);
    }

    public List<String> waiting() {
        return logbook.waiting().stream().map(Block::id).toList();
    }

    /** The yard before the moves that are still to make. */
    public YardMap map() {
        return map(cells());
    }

    /** The yard once all the day's moves are made, with an arrow for each. */
    public YardMap evening() {
        return map(logbook.placesBefore(period + 1))
                .showing(lines.stream().map(Line::move).toList(), 1);
    }

    private YardMap map(Map<String, Place> cells) {
        return new YardMap(
                logbook.scenario().yardIn(logbook.scenario().yard(), period),
                days,
                period,
                cells,
                id -> Optional.ofNullable(blocks.get(id)));
    }

    private Map<String, Place> cells() {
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
        return block.depart() < period ? Message.of("daily.today.since", days.brief(block.depart())) : null;
    }
}
