package blockyard.scheduling.search.site;

import blockyard.scheduling.repair.Restrictions;
import blockyard.yard.Block;
import blockyard.yard.Place;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The first itineraries. Standing and pinned blocks keep their places, whatever they conflict with. The others take the
 * cheapest free place at the yards' prices, longest stay first.
 */
final class OnePass {
    private OnePass() {}

    static Spell[][] itineraries(SiteProblem problem, YardPrices prices, SplittableRandom random) {
        Itineraries spells = new Itineraries(problem);
        Restrictions restrictions = new Restrictions(problem.scenario, List.of());
        Spell[][] itineraries = new Spell[problem.blocks.size()][];
        Arrays.setAll(itineraries, number -> {
            Block block = problem.blocks.get(number);
            Place place = block.start() != null ? block.start() : restrictions.pin(block);
            return place == null
                    ? new Spell[0]
                    : new Spell[] {spells.spell(number, place, block.arrive(), block.depart(), null, null)};
        });
        Timetable timetable = new Timetable(problem, itineraries, any -> true);
        ItineraryBuilder builder = new ItineraryBuilder(
                problem,
                timetable,
                new Costs(problem, prices, 1, Goal.FEWEST_MINUTES),
                FreePlaces.Preference.TIGHT,
                random);
        IntStream.range(0, itineraries.length)
                .filter(block -> itineraries[block].length == 0)
                .boxed()
                .sorted(Comparator.comparingInt(
                        block -> problem.blocks.get(block).arrive()
                                - problem.blocks.get(block).depart()))
                .forEach(block -> {
                    timetable.takeUp(block);
                    if (builder.withoutLift(block, ItineraryBuilder.NONE) == ItineraryBuilder.NONE) {
                        builder.withLiftOrWaiting(block, ItineraryBuilder.NONE);
                    }
                    timetable.keep();
                });
        Arrays.setAll(itineraries, timetable::itinerary);
        return itineraries;
    }
}
