package blockyard.service;

import blockyard.yard.DaysOff;
import blockyard.yard.Distances;
import blockyard.yard.Distances.Road;
import blockyard.yard.Message;
import blockyard.yard.Pace;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import blockyard.yard.YardRemoval;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Changes to the list of yards and to what they share. Yards keep their order, and a new one comes last. */
public final class SiteEdits {
    private SiteEdits() {}

    /** The first name is for the yard that is there already, if that has none yet. */
    public static Edit addYard(Yard yard, String firstName) {
        return new Edit(Message.of("planning.edit.yardAdded", yard.name()), before -> {
            Scenario scenario =
                    before.site().find("").isPresent() ? new YardRenaming("", firstName).applyTo(before) : before;
            Site site = scenario.site();
            return scenario.withSite(site.withYards(
                    Stream.concat(site.yards().stream(), Stream.of(yard)).toList()));
        });
    }

    /** The same ground under another name. Lot names that begin with the old name begin with the new one. */
    public static Yard copyOf(Yard yard, String name) {
        String old = yard.name();
        List<List<String>> lots = yard.lots().stream()
                .map(row -> row.stream()
                        .map(lot -> !old.isEmpty() && lot.startsWith(old) ? name + lot.substring(old.length()) : lot)
                        .toList())
                .toList();
        return yard.edit().name(name).lots(lots).build();
    }

    public static Edit renameYard(String old, String name) {
        return new Edit(
                old.isEmpty()
                        ? Message.of("planning.edit.yardNamed", name)
                        : Message.of("planning.edit.yardRenamed", old, name),
                new YardRenaming(old, name)::applyTo);
    }

    public static Edit removeYard(String name) {
        return new Edit(
                Message.of("planning.edit.yardRemoved", name), scenario -> new YardRemoval(scenario, name).result());
    }

    /** Adds roads, in place of any between the same ends. */
    public static Edit addDistances(List<Road> roads) {
        return new Edit(Message.of("planning.edit.distances", roads.size()), scenario -> {
            Distances added = new Distances(roads);
            return withRoads(scenario, roadsOf(scenario).filter(road -> !added.lists(road.from(), road.to())), roads);
        });
    }

    public static Edit replaceDistances(List<Road> roads) {
        return new Edit(
                Message.of("planning.edit.distances", roads.size()),
                scenario -> withRoads(scenario, Stream.empty(), roads));
    }

    public static Edit setPace(Pace pace) {
        return new Edit(
                Message.of("planning.edit.pace"),
                scenario -> scenario.withSite(scenario.site().withPace(pace)));
    }

    public static Edit setDaysOff(DaysOff daysOff) {
        return new Edit(Message.of("planning.edit.daysOff"), scenario -> scenario.withDaysOff(daysOff));
    }

    /** A scenario with the same site and no block or closure. Dates off before its first day are left behind. */
    public static Scenario emptySchedule(Scenario scenario, String name, LocalDate start) {
        Set<LocalDate> dates = scenario.daysOff().dates().stream()
                .filter(date -> !date.isBefore(start))
                .collect(Collectors.toSet());
        DaysOff daysOff = new DaysOff(scenario.daysOff().weekdays(), dates);
        return new Scenario(name, start, scenario.site(), List.of(), List.of(), daysOff);
    }

    private static Stream<Road> roadsOf(Scenario scenario) {
        return scenario.site().distances().roads().stream();
    }

    private static Scenario withRoads(Scenario scenario, Stream<Road> kept, List<Road> added) {
        Distances distances = new Distances(Stream.concat(kept, added.stream()).toList());
        return scenario.withSite(scenario.site().withDistances(distances));
    }
}
