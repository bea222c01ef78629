package blockyard.yard;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A shipyard's storage yards, the roads between them and its shops, and its transporters. */
public record Site(List<Yard> yards, Distances distances, Pace pace, Fleet fleet) {
    public Site {
        Refusal.unless(!yards.isEmpty() && yards.size() <= Limits.YARDS, "yard.refused.manyYards", Limits.YARDS);
        yards = List.copyOf(yards);
        int cells = yards.stream().mapToInt(Yard::cellCount).sum();
        Refusal.unless(cells <= Limits.CELLS, "yard.refused.manyCells", cells, Limits.CELLS);
        Set<String> names = new HashSet<>();
        for (Yard yard : yards) {
            Refusal.unless(yards.size() == 1 || !yard.name().isBlank(), "yard.refused.noYardName");
            Refusal.unless(names.add(yard.name()), "yard.refused.sameYard", yard.name());
        }
    }

    /** A site without a fleet. To change a site, use the methods below: they keep the rest. */
    public Site(List<Yard> yards, Distances distances, Pace pace) {
        this(yards, distances, pace, Fleet.NONE);
    }

    public static Site of(Yard... yards) {
        return new Site(List.of(yards), Distances.NONE, Pace.USUAL);
    }

    public Site withYards(List<Yard> newYards) {
        return new Site(newYards, distances, pace, fleet);
    }

    /** This site with the yard of the same name replaced. */
    public Site with(Yard changed) {
        Yard old = yard(changed.name());
        return withYards(
                yards.stream().map(yard -> yard.equals(old) ? changed : yard).toList());
    }

    public Site withDistances(Distances newDistances) {
        return new Site(yards, newDistances, pace, fleet);
    }

    public Site withPace(Pace newPace) {
        return new Site(yards, distances, newPace, fleet);
    }

    public Site withFleet(Fleet newFleet) {
        return new Site(yards, distances, pace, newFleet);
    }

    /** Whether format 1 can describe it. */
    public boolean plain() {
        return yards.get(0).plain() && distances.isEmpty() && pace.equals(Pace.USUAL) && fleet.isEmpty();
    }

    /** Whether any yard allows turns. */
    public boolean turns() {
        return yards.stream().anyMatch(Yard::turns);
    }

    /** The same site with turns allowed in every yard, or in none. */
    public Site withTurns(boolean allowed) {
        return withYards(
                yards.stream().map(yard -> yard.edit().turns(allowed).build()).toList());
    }

    public boolean severalYards() {
        return yards.size() > 1;
    }

    /** For what is known to have one yard. */
    public Yard onlyYard() {
        if (severalYards()) {
            throw new IllegalStateException("The site has " + yards.size() + " yards");
        }
        return yards.get(0);
    }

    public Optional<Yard> find(String name) {
        for (Yard yard : yards) {
            if (yard.name().equals(name)) {
                return Optional.of(yard);
            }
        }
        return Optional.empty();
    }

    /** The yard of this name. Any other name is refused. */
    public Yard yard(String name) {
        return find(name)
                .orElseThrow(() -> name.isEmpty()
                        ? new Refusal("yard.refused.whichYard")
                        : new Refusal("yard.refused.noSuchYard", name));
    }

    /** A cell as a user gave it. With one yard, its name may have been left out. */
    public Cell resolve(Cell cell) {
        return cell.yard().isEmpty() && !severalYards()
                ? cell.inYard(yards.get(0).name())
                : cell;
    }

    public boolean contains(Cell cell) {
        return find(cell.yard()).filter(yard -> yard.contains(cell)).isPresent();
    }

    public boolean usable(Place place) {
        return find(place.yard()).filter(yard -> yard.usable(place)).isPresent();
    }

    /** The usable cells of all yards. */
    public int capacity() {
        return yards.stream().mapToInt(Yard::capacity).sum();
    }

    /** The name that staff know a cell by, anywhere on the site. {@link Lots} reads such names. */
    public String lot(Cell cell) {
        return Lots.name(this, cell);
    }

    /** The metres on the roads of a block that waits in a yard between its origin and its destination. */
    public int metresVia(Block block, Yard yard) {
        return distances.metres(block.origin(), yard.name()) + distances.metres(yard.name(), block.destination());
    }

    /** How plans compare here: by waiting and then minutes where distances are given, else as in {@link Score#BEST_FIRST}. */
    public Comparator<Score> ranking() {
        return distances.isEmpty() ? Score.BEST_FIRST : Score.QUICKEST_FIRST;
    }
}
