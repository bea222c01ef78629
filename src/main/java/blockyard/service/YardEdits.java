package blockyard.service;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Changes to the yard, and to the blocks that stand in it at the start. One that would strand a block is refused. */
public final class YardEdits {
    private YardEdits() {}

    /** Closed cells and closures that fall outside a smaller yard are dropped. */
    public static Edit reshape(int rows, int columns, Map<Side, Integer> reach) {
        return new Edit(Message.of("planning.edit.reshaped", rows, columns), scenario -> {
            Yard old = scenario.yard();
            Yard bare = new Yard(rows, columns, old.open(), Set.of(), reach);
            return new Scenario(
                    scenario.name(),
                    scenario.start(),
                    bare.closing(old.closed().stream().filter(bare::contains).collect(Collectors.toSet())),
                    scenario.blocks(),
                    scenario.closures().stream()
                            .filter(closure -> bare.contains(closure.cell()))
                            .toList());
        });
    }

    public static Edit setOpen(Side side, boolean open) {
        return ofYard(
                Message.of(open ? "planning.edit.sideOpened" : "planning.edit.sideShut", side),
                yard -> new Yard(
                        yard.rows(), yard.columns(), with(yard.open(), side, open), yard.closed(), yard.reach()));
    }

    public static Edit setClosed(Cell cell, boolean closed) {
        return ofYard(
                Message.of(closed ? "planning.edit.cellClosed" : "planning.edit.cellOpened", cell),
                yard -> new Yard(
                        yard.rows(), yard.columns(), yard.open(), with(yard.closed(), cell, closed), yard.reach()));
    }

    /**
     * Records the block that stands in a cell at the start, in place of any other. If the schedule knows the id, that
     * block is there already instead of arriving, and keeps its departure unless another is given.
     */
    public static Edit stand(Cell cell, String id, @Nullable Integer depart) {
        return new Edit(Message.of("planning.edit.stood", id, cell), scenario -> {
            List<Block> blocks = new ArrayList<>(scenario.blocks());
            Block known = scenario.blocksById()
                    .getOrDefault(id, new Block(id, 0, ScheduleEdits.openEnd(blocks, 1), cell, null, "", true));
            blocks.removeIf(block -> cell.equals(block.at()) || block.id().equals(id));
            blocks.add(new Block(
                    id,
                    0,
                    depart == null ? known.depart() : depart,
                    Place.of(cell),
                    known.pin(),
                    known.note(),
                    depart == null && known.openEnded(),
                    known.particulars()));
            return ScheduleEdits.withOpenEnds(scenario, blocks);
        });
    }

    private static Edit ofYard(Message summary, UnaryOperator<Yard> change) {
        return new Edit(summary, scenario -> scenario.withYard(change.apply(scenario.yard())));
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
