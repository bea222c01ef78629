package blockyard.scheduling.search.site;

import blockyard.yard.Closure;
import blockyard.yard.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The spells of a plan, indexed by yard and time. A change is tried without touching the index: the blocks that it takes
 * up are hidden, and their new spells stand in a short list, until it is kept or dropped.
 */
final class Timetable {
    /** A bucket of the index covers 2 to this power of periods. */
    private static final int BUCKET_BITS = 3;

    /** By block, its spells in order of time. A block that never enters has none. */
    private final Spell[][] itineraries;

    /** By yard and bucket: the spells that begin in it, and those that began earlier and reach it. */
    private final SpellList[][] beginning;

    private final SpellList[][] continuing;

    private final boolean[] takenUp;
    private final SpellList added = new SpellList();
    private final List<Integer> changed = new ArrayList<>();
    private final SpellList found = new SpellList();
    private long steps;

    /** Indexes the closures, and the spells of the blocks that matter. */
    Timetable(SiteProblem problem, Spell[][] itineraries, IntPredicate matters) {
        this.itineraries = itineraries.clone();
        takenUp = new boolean[itineraries.length];
        beginning = buckets(problem);
        continuing = buckets(problem);
        for (Closure closure : problem.scenario.closures()) {
            YardGrid grid = problem.grid(closure.cell().yard());
            if (closure.first() <= problem.horizon) {
                index(
                        new Spell(
                                Spell.CLOSURE,
                                grid,
                                Spell.area(grid, Place.of(closure.cell())),
                                closure.first(),
                                Math.min(closure.last(), problem.horizon) + 1,
                                YardGrid.NO_SIDE,
                                YardGrid.NO_SIDE),
                        true);
            }
        }
        IntStream.range(0, itineraries.length)
                .filter(matters)
                .forEach(block -> Arrays.stream(itineraries[block]).forEach(spell -> index(spell, true)));
    }

    /** As it was last kept. */
    Spell[] itinerary(int block) {
        return itineraries[block];
    }

    /** The spells of a yard that touch the periods from one to another. The list is overwritten by the next call. */
    SpellList during(YardGrid grid, int from, int to) {
        keptDuring(grid, from, to);
        for (int index = 0; index < added.size(); index++) {
            Spell spell = added.get(index);
            if (spell.grid == grid && spell.from <= to && from < spell.to) {
                found.add(spell);
            }
        }
        steps += 4 + found.size() / 2;
        return found;
    }

    /** The same without the spells of the change that is being tried. */
    SpellList keptDuring(YardGrid grid, int from, int to) {
        found.clear();
        collect(continuing[grid.number][from >> BUCKET_BITS], from, to);
        for (int bucket = from >> BUCKET_BITS; bucket <= to >> BUCKET_BITS; bucket++) {
            collect(beginning[grid.number][bucket], from, to);
        }
        return found;
    }

    boolean takenUp(int block) {
        return takenUp[block];
    }

    void takeUp(int block) {
        takenUp[block] = true;
        changed.add(block);
    }

    /** Gives a block that is taken up its next spell. */
    void add(Spell spell) {
        added.add(spell);
    }

    boolean hasAdded(int block) {
        return added.size() > 0 && added.get(added.size() - 1).block == block;
    }

    void charge(int moreSteps) {
        steps += moreSteps;
    }

    void keep() {
        for (int block : changed) {
            Arrays.stream(itineraries[block]).forEach(spell -> index(spell, false));
            itineraries[block] = added.ofBlock(block);
            Arrays.stream(itineraries[block]).forEach(spell -> index(spell, true));
        }
        steps += 4L * changed.size();
        drop();
    }

    void drop() {
        changed.forEach(block -> takenUp[block] = false);
        changed.clear();
        added.clear();
    }

    /** The work done since this was last asked. */
    long takeSteps() {
        long taken = steps;
        steps = 0;
        return taken;
    }

    private void collect(SpellList spells, int from, int to) {
        for (int index = 0; index < spells.size(); index++) {
            Spell spell = spells.get(index);
            if (spell.from <= to && from < spell.to && (spell.block == Spell.CLOSURE || !takenUp[spell.block])) {
                found.add(spell);
            }
        }
    }

    private void index(Spell spell, boolean present) {
        int first = spell.from >> BUCKET_BITS;
        for (int bucket = first; bucket <= (spell.to - 1) >> BUCKET_BITS; bucket++) {
            SpellList spells = (bucket == first ? beginning : continuing)[spell.grid.number][bucket];
            if (present) {
                spells.add(spell);
            } else {
                spells.remove(spell);
            }
        }
    }

    private static SpellList[][] buckets(SiteProblem problem) {
        SpellList[][] buckets = new SpellList[problem.grids.size()][(problem.horizon >> BUCKET_BITS) + 1];
        Arrays.stream(buckets).forEach(yard -> Arrays.setAll(yard, any -> new SpellList()));
        return buckets;
    }
}
