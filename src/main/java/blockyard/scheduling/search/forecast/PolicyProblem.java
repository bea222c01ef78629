package blockyard.scheduling.search.forecast;

import blockyard.scheduling.repair.Restrictions;
import blockyard.scheduling.search.site.YardPrices;
import blockyard.scheduling.slips.DepartureOdds;
import blockyard.scheduling.slips.Ships;
import blockyard.scheduling.slips.SlipKind;
import blockyard.scheduling.slips.SlipModel;
import blockyard.scheduling.slips.SlipSampler;
import blockyard.yard.Block;
import blockyard.yard.Closure;
import blockyard.yard.Pace;
import blockyard.yard.Particulars;
import blockyard.yard.Place;
import blockyard.yard.PlacementRule;
import blockyard.yard.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario and a model of its slips, compiled for simulation. Blocks are numbered in order of arrival, and costs are in lifts. */
final class PolicyProblem {
    /** A way round in which a block may stand in a yard, and the cost of the roads to that yard and onwards. */
    record Option(LaneSite.Lanes lanes, int length, int width, float in, float out) {}

    /** A cell that a closure or a pinned block takes for the nights from one period up to another. */
    record Reservation(int position, int from, int to) {}

    final Scenario scenario;
    final SlipModel model;
    final LaneSite site;
    final List<Block> blocks;
    final int[] arrivals;
    final int[] departures;
    final int[] ships;
    final @Nullable Spot[] pins;
    final DepartureOdds odds;
    final SlipSampler sampler;

    /** The mean days of a stay, slips included. */
    final float meanStay;

    private final Option[][] options;
    private final Reservation[][] reservations;
    private final float liftsPerMetre;
    private final @Nullable YardPrices prices;
    private final float[] inflow;
    private final boolean[] daysOff;
    private final int[] traffic;

    /** The scenario is a {@link PlanningScenario}. */
    PolicyProblem(Scenario scenario, SlipModel model) {
        this.scenario = scenario;
        this.model = model;
        site = new LaneSite(scenario.site());
        blocks = scenario.blocks().stream()
                .filter(block -> !block.passesThrough())
                .sorted(Comparator.comparingInt(Block::arrive))
                .toList();
        arrivals = blocks.stream().mapToInt(Block::arrive).toArray();
        departures = blocks.stream().mapToInt(SlipSampler::departure).toArray();
        ships = Ships.of(blocks);
        odds = DepartureOdds.of(model, blocks);
        sampler = new SlipSampler(blocks);
        meanStay = (float) odds.meanStay(blocks);
        Pace pace = scenario.site().pace();
        liftsPerMetre = scenario.site().distances().isEmpty() ? 0 : (float) pace.inLifts(pace.minutesPerLoadedMetre());
        prices = liftsPerMetre > 0 && scenario.site().severalYards()
                ? YardPrices.of(scenario).orElse(null)
                : null;
        Map<Particulars, Option[]> shared = new HashMap<>();
        Map<List<Number>, Option> distinct = new HashMap<>();
        options = blocks.stream()
                .map(block -> shared.computeIfAbsent(block.particulars(), any -> optionsOf(block, distinct)))
                .toArray(Option[][]::new);
        Restrictions restrictions = new Restrictions(scenario, List.of());
        pins = blocks.stream()
                .map(restrictions::pin)
                .map(pin -> pin == null ? null : site.spot(pin))
                .toArray(Spot[]::new);
        reservations = reservations();
        inflow = inflow();
        traffic = new int[scenario.horizon() + 1];
        blocks.stream()
                .flatMapToInt(block -> IntStream.of(block.arrive(), block.depart()))
                .forEach(period -> traffic[period]++);
        daysOff = new boolean[scenario.horizon() + 1];
        IntStream.range(1, daysOff.length).forEach(period -> daysOff[period] = scenario.dayOff(period));
    }

    /** By the cost of their roads, cheapest first. */
    Option[] options(int block) {
        return options[block];
    }

    /** Whether fewer blocks come and go in a period than on the mean day. */
    boolean quiet(int period) {
        return period >= traffic.length || (long) traffic[period] * traffic.length < 2L * blocks.size();
    }

    Reservation[] reservations(int lane) {
        return reservations[lane];
    }

    boolean dayOff(int period) {
        return period < daysOff.length ? daysOff[period] : scenario.dayOff(period);
    }

    /** The share of all cells that would be taken if blocks kept coming as they do from a period on. */
    float inflow(int period) {
        return period < inflow.length ? inflow[period] : 0;
    }

    float between(LaneSite.Lanes from, LaneSite.Lanes to) {
        return from.number() == to.number()
                ? 0
                : road(from.yard().name(), to.yard().name());
    }

    float roadIn(int block, LaneSite.Lanes to) {
        return road(blocks.get(block).origin(), to.yard().name());
    }

    float roadOut(int block, LaneSite.Lanes from) {
        return road(from.yard().name(), blocks.get(block).destination());
    }

    float travel(LaneSite.Lanes lanes) {
        return liftsPerMetre * lanes.yard().metresPerCell();
    }

    /** What a cell of a yard is worth to other blocks for some nights. */
    float price(LaneSite.Lanes lanes, int from, int to) {
        return prices == null ? 0 : (float) prices.inLifts(lanes.number(), from, to);
    }

    private float road(@Nullable String from, @Nullable String to) {
        return liftsPerMetre == 0
                ? 0
                : liftsPerMetre * scenario.site().distances().metres(from, to);
    }

    /** Equal options are shared, since there is one for each block and yard. */
    private Option[] optionsOf(Block block, Map<List<Number>, Option> distinct) {
        return site.yards.stream()
                .flatMap(lanes -> PlacementRule.spans(block, lanes.yard()).stream()
                        .map(span -> new Option(
                                lanes,
                                span.length(lanes.firstEnd()),
                                span.breadth(lanes.firstEnd()),
                                road(block.origin(), lanes.yard().name()),
                                road(lanes.yard().name(), block.destination()))))
                .map(option -> distinct.computeIfAbsent(
                        List.of(option.lanes().number(), option.length(), option.width(), option.in(), option.out()),
                        any -> option))
                .sorted(Comparator.comparingDouble(option -> option.in() + option.out()))
                .toArray(Option[]::new);
    }

    private Reservation[][] reservations() {
        List<List<Reservation>> byLane = Stream.<List<Reservation>>generate(ArrayList::new)
                .limit(site.lanes)
                .toList();
        for (Closure closure : scenario.closures()) {
            reserve(byLane, site.spot(Place.of(closure.cell())), closure.first(), closure.last() + 1);
        }
        for (int block = 0; block < pins.length; block++) {
            Spot pin = pins[block];
            if (pin != null) {
                reserve(byLane, pin, arrivals[block], departures[block]);
            }
        }
        return byLane.stream().map(lane -> lane.toArray(Reservation[]::new)).toArray(Reservation[][]::new);
    }

    private static void reserve(List<List<Reservation>> byLane, Spot spot, int from, int to) {
        for (int cell = 0; cell < spot.width() * spot.length(); cell++) {
            byLane.get(spot.lane() + cell % spot.width())
                    .add(new Reservation(spot.position() + cell / spot.width(), from, to));
        }
    }

    private float[] inflow() {
        int window = (int) Math.min(SlipKind.ARRIVALS_IN_VIEW / 2, Math.ceil(meanStay));
        float[] shares = new float[scenario.horizon() + 1];
        float cellNights = (float) window * Math.max(1, scenario.site().capacity());
        for (int block = 0; block < arrivals.length; block++) {
            int area = options[block].length == 0 ? 1 : options[block][0].length() * options[block][0].width();
            for (int period = Math.max(1, arrivals[block] - window + 1); period <= arrivals[block]; period++) {
                shares[period] += area * meanStay / cellNights;
            }
        }
        return shares;
    }
}
