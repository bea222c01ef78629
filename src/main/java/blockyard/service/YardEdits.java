package blockyard.service;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Gate;
import blockyard.yard.Message;
import blockyard.yard.Particulars;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Size;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Changes to one yard, and to the blocks that stand in it at the start. One that would strand a block is refused. */
public final class YardEdits {
    private final Site site;
    private final String name;

    /** The site serves to name yards and cells in the history. */
    public YardEdits(Site site, String name) {
        this.site = site;
        this.name = name;
    }

    /** Closed cells, closures, gates and lot names that fall outside a smaller yard are dropped. */
    public Edit reshape(int rows, int columns, Map<Side, Integer> reach) {
        return new Edit(
                inThisYard(Message.of("planning.edit.reshaped", rows, columns)),
                scenario -> change(
                        resized(scenario, rows, columns),
                        yard -> yard.edit().reach(reach).build()));
    }

    public Edit setOpen(Side side, boolean open) {
        return ofYard(
                inThisYard(Message.of(open ? "planning.edit.sideOpened" : "planning.edit.sideShut", side)),
                yard -> yard.edit().open(with(yard.open(), side, open)).build());
    }

    public Edit setTurns(boolean turns) {
        return ofYard(
                inThisYard(Message.of(turns ? "planning.edit.turnsOn" : "planning.edit.turnsOff")),
                yard -> yard.edit().turns(turns).build());
    }

    public Edit setClosed(Cell cell, boolean closed) {
        return ofYard(
                Message.of(closed ? "planning.edit.cellClosed" : "planning.edit.cellOpened", site.lot(cell)),
                yard -> yard.edit().closed(with(yard.closed(), cell, closed)).build());
    }

    /** Standing blocks keep the cells that they cover, whatever the new cell size. */
    public Edit setGround(@Nullable Size cellSize, @Nullable Double maxWeight, Map<Side, List<Gate>> gates) {
        return ofYard(
                inThisYard(Message.of("planning.edit.ground")),
                yard -> yard.edit()
                        .cellSize(cellSize)
                        .maxWeight(maxWeight)
                        .gates(gates)
                        .build());
    }

    /** The yard takes the shape of the grid. An empty grid takes the names away. */
    public Edit setLots(List<List<String>> lots) {
        return new Edit(
                inThisYard(Message.of("planning.edit.lots")),
                scenario -> change(
                        lots.isEmpty()
                                ? scenario
                                : resized(scenario, lots.size(), lots.get(0).size()),
                        yard -> yard.edit().lots(lots).build()));
    }

    public Edit stand(Cell cell, String id, @Nullable Integer depart) {
        return stand(cell, id, depart, null, Orientation.ANY);
    }

    /**
     * Records the block whose north-west corner is in a cell at the start, in place of any other. If the schedule knows
     * the id, that block is there already instead of arriving, and keeps its departure and size unless others are given.
     */
    public Edit stand(Cell cell, String id, @Nullable Integer depart, @Nullable Size size, Orientation orientation) {
        return new Edit(Message.of("planning.edit.stood", id, site.lot(cell)), scenario -> {
            List<Block> blocks = new ArrayList<>(scenario.blocks());
            Block known = scenario.blocksById()
                    .getOrDefault(id, Block.standing(id, cell, 1).openEndedUntil(ScheduleEdits.openEnd(blocks, 1)));
            blocks.removeIf(block -> cell.equals(block.at()) || block.id().equals(id));
            Particulars particulars =
                    new Particulars(size, null, null, null, List.of()).completedBy(known.particulars());
            Place place =
                    StartingPlaces.choose(scenario.site().yard(name), blocks, known, particulars, cell, orientation);
            blocks.add(new Block(
                    id,
                    0,
                    depart == null ? known.depart() : depart,
                    place,
                    known.pin(),
                    known.note(),
                    depart == null && known.openEnded(),
                    particulars));
            return ScheduleEdits.withOpenEnds(scenario, blocks);
        });
    }

    private Scenario resized(Scenario scenario, int rows, int columns) {
        Yard old = scenario.site().yard(name);
        Yard bare = Yard.of(rows, columns, Side.S).edit().name(name).build();
        Yard yard = old.edit()
                .rows(rows)
                .columns(columns)
                .closed(old.closed().stream().filter(bare::contains).toList())
                .gates(gatesWithin(old, bare))
                .lots(lotsWithin(old, bare))
                .build();
        return scenario.withClosures(scenario.closures().stream()
                        .filter(closure -> !old.contains(closure.cell()) || yard.contains(closure.cell()))
                        .toList())
                .withYard(yard);
    }

    /** A side without gates has road all along, so an open side's last gate is not dropped but left to be refused. */
    private static Map<Side, List<Gate>> gatesWithin(Yard old, Yard shape) {
        Map<Side, List<Gate>> gates = new EnumMap<>(Side.class);
        old.gates().forEach((side, stretches) -> {
            int lanes = shape.lanes(side);
            List<Gate> within = stretches.stream()
                    .filter(gate -> gate.first() <= lanes)
                    .map(gate -> new Gate(gate.first(), Math.min(gate.last(), lanes)))
                    .toList();
            gates.put(side, within.isEmpty() && old.open().contains(side) ? stretches : within);
        });
        return gates;
    }

    private static List<List<String>> lotsWithin(Yard old, Yard shape) {
        if (old.lots().isEmpty()) {
            return List.of();
        }
        return IntStream.range(0, shape.rows())
                .mapToObj(row -> IntStream.range(0, shape.columns())
                        .mapToObj(column -> row < old.rows() && column < old.columns()
                                ? old.lots().get(row).get(column)
                                : "")
                        .toList())
                .toList();
    }

    private Message inThisYard(Message summary) {
        return site.severalYards() ? Message.of("planning.edit.inYard", name, summary) : summary;
    }

    private Edit ofYard(Message summary, UnaryOperator<Yard> change) {
        return new Edit(summary, scenario -> change(scenario, change));
    }

    private Scenario change(Scenario scenario, UnaryOperator<Yard> change) {
        return scenario.withYard(change.apply(scenario.site().yard(name)));
    }

    private static <T> Set<T> with(Set<T> set, T member, boolean present) {
        Set<T> changed = new HashSet<>(set);
        if (present) {
            changed.add(member);
        } else {
            changed.remove(member);
        }
        return changed;
    }
}
