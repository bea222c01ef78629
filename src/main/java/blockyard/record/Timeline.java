package blockyard.record;

import blockyard.scheduling.fleet.DayHours;
import blockyard.yard.Block;
import blockyard.yard.BlockNames;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A plan indexed for reading: any moment of it costs about the same to look at, be it the first day or the last. */
public final class Timeline {
    /** A block that found no cell on arrival, and is outside at the end of periods {@code first} to {@code last}. */
    public record Wait(Block block, int first, int last) {}

    private final Scenario scenario;
    private final Plan plan;
    private final Map<String, Block> blocks;
    private final List<Score> scores;
    private final int[] load;
    private final List<Wait> waits;
    private final Map<Integer, LiftReasons.Reason> reasons;
    private final BlockNames names;

    /** For each period, and one past the last, the index of its first move. */
    private final int[] firstMoves;

    /** The yard before the first move, and again after each {@link #interval} of moves. */
    private final List<Map<String, Place>> snapshots = new ArrayList<>();

    /** For each yard, the cells that blocks stand on at the end of each period, from 0. */
    private final Map<String, int[]> cellsTaken = new HashMap<>();

    private final Map<String, Integer> capacities = new ConcurrentHashMap<>();

    private volatile @Nullable List<DayHours> hours;

    public Timeline(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        this.plan = plan;
        this.blocks = scenario.asWorked().blocksById();
        this.scores = Referee.scoreByPeriod(scenario, plan.moves());
        this.load = scenario.load();
        this.waits = findWaits();
        this.reasons = LiftReasons.withCauses(scenario, plan.moves());
        this.names = new BlockNames(scenario);
        this.firstMoves = new int[load.length + 1];
        plan.moves().forEach(move -> firstMoves[move.period() + 1]++);
        Arrays.parallelPrefix(firstMoves, Integer::sum);
        replay();
    }

    public Scenario scenario() {
        return scenario;
    }

    public Plan plan() {
        return plan;
    }

    /** The number of periods; at least 1, so that even an empty schedule has a day to show. */
    public int periods() {
        return Math.max(1, scores.size());
    }

    public Optional<Block> block(String id) {
        return Optional.ofNullable(blocks.get(id));
    }

    /** With their dates moved off days off, in schedule order. */
    public Collection<Block> blocks() {
        return Collections.unmodifiableCollection(blocks.values());
    }

    /** The nearest working day after a period (step 1) or before it (step -1). At the end of the plan, that period. */
    public int workingDayFrom(int period, int step) {
        for (int day = period + step; day >= 1 && day <= periods(); day += step) {
            if (!scenario.dayOff(day)) {
                return day;
            }
        }
        return period;
    }

    public Score score(int period) {
        return period <= scores.size() ? scores.get(period - 1) : Score.ZERO;
    }

    /** The blocks that need a cell at the end of a period. */
    public int load(int period) {
        return period < load.length ? load[period] : 0;
    }

    /** The cells of a yard that blocks stand on at the end of a period. */
    public int cellsTaken(Yard yard, int period) {
        return taken(yard.name())[period];
    }

    /** A yard's usable cells, counted once for all the days that are looked at. */
    public int capacity(Yard yard) {
        return capacities.computeIfAbsent(yard.name(), any -> yard.capacity());
    }

    /** The index in the plan of a period's first move. */
    public int firstMove(int period) {
        return firstMoves[Math.min(period, firstMoves.length - 1)];
    }

    public List<Move> moves(int period) {
        return plan.moves().subList(firstMove(period), firstMove(period + 1));
    }

    /** Why the move with this index in the plan is made, if it is an extra lift. */
    public Optional<Message> reason(int move) {
        return Optional.ofNullable(reasons.get(move)).map(LiftReasons.Reason::sentence);
    }

    /** The event that it serves in the end. */
    public Optional<LiftCause> cause(int move) {
        return Optional.ofNullable(reasons.get(move)).map(LiftReasons.Reason::cause);
    }

    public BlockNames names() {
        return names;
    }

    public List<Move> movesOf(Block block) {
        return plan.moves().subList(firstMove(block.arrive()), firstMove(block.depart() + 1)).stream()
                .filter(move -> move.block().equals(block.id()))
                .toList();
    }

    /** Where the blocks stand at the end of a period. */
    public Map<String, Place> placesAfter(int period) {
        return placesAfterMoves(firstMove(period + 1));
    }

    /** Where the blocks stand once this many of the plan's moves are made. */
    public Map<String, Place> placesAfterMoves(int count) {
        int snapshot = count / interval();
        YardState state = new YardState(scenario.site(), snapshots.get(snapshot));
        plan.moves().subList(snapshot * interval(), count).forEach(state::follow);
        return state.places();
    }

    /** The transporter time of each period, from 1. Empty without a fleet. It is worked out when first asked for. */
    public List<DayHours> hours() {
        List<DayHours> known = hours;
        if (known == null) {
            known = DayHours.of(scenario, plan);
            hours = known;
        }
        return known;
    }

    /** In order of arrival. */
    public List<Wait> waits() {
        return waits;
    }

    /** Twice the cells, so that all snapshots together hold fewer entries than the plan has moves. */
    private int interval() {
        return 2 * scenario.site().yards().stream().mapToInt(Yard::cellCount).sum();
    }

    private void replay() {
        YardState state = YardState.atStart(scenario);
        snapshots.add(Map.copyOf(state.places()));
        scenario.site().yards().forEach(yard -> cellsTaken.put(yard.name(), new int[periods() + 1]));
        state.places().values().forEach(place -> count(place, 0, 1));
        int made = 0;
        for (Move move : plan.moves()) {
            count(state.placeOf(move.block()), move.period(), -1);
            state.follow(move);
            count(state.placeOf(move.block()), move.period(), 1);
            if (++made % interval() == 0) {
                snapshots.add(Map.copyOf(state.places()));
            }
        }
        cellsTaken.values().forEach(changes -> Arrays.parallelPrefix(changes, Integer::sum));
    }

    private void count(@Nullable Place place, int period, int sign) {
        if (place != null) {
            taken(place.yard())[period] += sign * place.span().area();
        }
    }

    private int[] taken(String yard) {
        return Objects.requireNonNull(cellsTaken.get(yard), yard);
    }

    private List<Wait> findWaits() {
        Map<String, Integer> stored = plan.moves().stream()
                .filter(move -> move.kind() == Move.Kind.STORE)
                .collect(Collectors.toMap(Move::block, Move::period));
        return blocks.values().stream()
                .filter(block -> block.at() == null)
                .map(block -> new Wait(block, block.arrive(), stored.getOrDefault(block.id(), block.depart()) - 1))
                .filter(wait -> wait.first() <= wait.last())
                .sorted(Comparator.comparingInt(Wait::first))
                .toList();
    }
}
