package blockyard.service;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Distances;
import blockyard.yard.Distances.Road;
import blockyard.yard.Particulars;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.util.List;

/** Gives a yard another name, wherever a scenario names it. */
record YardRenaming(String old, String name) {
    Scenario applyTo(Scenario scenario) {
        List<Closure> closures = scenario.closures().stream()
                .map(closure -> new Closure(renamed(closure.cell()), closure.first(), closure.last()))
                .toList();
        return new Scenario(
                scenario.name(),
                scenario.start(),
                renamed(scenario.site()),
                scenario.blocks().stream().map(this::renamed).toList(),
                closures,
                scenario.daysOff());
    }

    private Site renamed(Site site) {
        Yard target = site.yard(old);
        List<Yard> yards = site.yards().stream()
                .map(yard -> yard.equals(target) ? yard.edit().name(name).build() : yard)
                .toList();
        List<Road> roads = site.distances().roads().stream()
                .map(road -> new Road(renamed(road.from()), renamed(road.to()), road.metres()))
                .toList();
        return site.withYards(yards).withDistances(new Distances(roads));
    }

    private Block renamed(Block block) {
        Place start = block.start();
        Block moved = start == null ? block : block.standingAt(start.inYard(renamed(start.yard())));
        return moved.pinnedTo(block.pin() == null ? null : renamed(block.pin()))
                .with(new Particulars(
                        block.particulars().size(),
                        block.particulars().weight(),
                        old.equals(block.origin()) ? name : block.origin(),
                        old.equals(block.destination()) ? name : block.destination(),
                        block.yards().stream().map(this::renamed).toList()));
    }

    private Cell renamed(Cell cell) {
        return cell.inYard(renamed(cell.yard()));
    }

    private String renamed(String location) {
        return location.equals(old) ? name : location;
    }
}
