package blockyard.yard;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A site and the schedule of its blocks: all that a planner needs to know.
 *
 * @param name may be empty
 * @param start the date of period 1; without it, periods are plain numbers
 */
public record Scenario(
        String name,
        @Nullable LocalDate start,
        Site site,
        List<Block> blocks,
        List<Closure> closures,
        DaysOff daysOff) {
    public Scenario {
        Refusal.unless(name.length() <= Limits.NAME, "yard.refused.longName", Limits.NAME);
        Refusal.unless(blocks.size() <= Limits.BLOCKS, "yard.refused.manyBlocks", blocks.size(), Limits.BLOCKS);
        Refusal.unless(closures.size() <= Limits.CLOSURES, "yard.refused.manyClosures", Limits.CLOSURES);
        Refusal.unless(start == null || (start.getYear() >= 1 && start.getYear() <= 9000), "yard.refused.start");
        Refusal.unless(start != null || daysOff.isEmpty(), "yard.refused.daysOffNeedDates");
        Refusal.unless(start != null || !site.fleet().hasOutages(), "fleet.refused.outagesNeedDates");
        blocks = List.copyOf(blocks);
        closures = List.copyOf(closures);
        ScenarioRules.check(site, blocks, closures);
        Refusal.unless(
                workingDay(start, daysOff, lastDeparture(blocks)) <= Limits.PERIODS,
                "yard.refused.noDayLeft",
                Limits.PERIODS);
    }

    /** A scenario of one yard, with no day off. */
    public Scenario(String name, @Nullable LocalDate start, Yard yard, List<Block> blocks, List<Closure> closures) {
        this(name, start, Site.of(yard), blocks, closures, DaysOff.NONE);
    }

    public static Scenario of(Yard yard, List<Block> blocks) {
        return of(Site.of(yard), blocks);
    }

    public static Scenario of(Site site, List<Block> blocks) {
        return new Scenario("", null, site, blocks, List.of(), DaysOff.NONE);
    }

    public Scenario withName(String newName) {
        return new Scenario(newName, start, site, blocks, closures, daysOff);
    }

    public Scenario withStart(@Nullable LocalDate newStart) {
        return new Scenario(name, newStart, site, blocks, closures, daysOff);
    }

    public Scenario withSite(Site newSite) {
        return new Scenario(name, start, newSite, blocks, closures, daysOff);
    }

    /** With the yard of the same name replaced. */
    public Scenario withYard(Yard newYard) {
        return withSite(site.with(newYard));
    }

    public Scenario withBlocks(List<Block> newBlocks) {
        return new Scenario(name, start, site, newBlocks, closures, daysOff);
    }

    public Scenario withClosures(List<Closure> newClosures) {
        return new Scenario(name, start, site, blocks, newClosures, daysOff);
    }

    public Scenario withDaysOff(DaysOff newDaysOff) {
        return new Scenario(name, start, site, blocks, closures, newDaysOff);
    }

    public Scenario withFleet(Fleet newFleet) {
        return withSite(site.withFleet(newFleet));
    }

    public Scenario withoutPinsOrClosures() {
        return withBlocks(blocks.stream().map(block -> block.pinnedTo(null)).toList())
                .withClosures(List.of());
    }

    /** The yard of a scenario that is known to have only one. */
    public Yard yard() {
        return site.onlyYard();
    }

    /** The oldest format that can describe it. Sizes, weights and shops alone change no rule, so format 1 holds them. */
    public int format() {
        boolean plainBlocks = blocks.stream()
                .allMatch(block -> block.yards().isEmpty()
                        && (block.start() == null || block.start().span().equals(Span.ONE)));
        return site.plain() && daysOff.isEmpty() && plainBlocks ? 1 : 2;
    }

    public boolean dayOff(int period) {
        return workingDay(period) != period;
    }

    /** This period, or the first after it that is not a day off. */
    public int workingDay(int period) {
        return workingDay(start, daysOff, period);
    }

    /** The schedule as it is carried out: an arrival or departure on a day off counts on the next working day. */
    public Scenario asWorked() {
        return daysOff.isEmpty()
                ? this
                : withBlocks(blocks.stream().map(this::asWorked).toList());
    }

    public Block asWorked(Block block) {
        Block worked = block.staying(workingDay(block.arrive()), workingDay(block.depart()));
        return block.openEnded() ? worked.openEndedUntil(worked.depart()) : worked;
    }

    /** The period in which the last block leaves, or 0 if there is no block. */
    public int horizon() {
        return workingDay(lastDeparture(blocks));
    }

    /** The block with an id that a user has given. */
    public Block block(String id) {
        return blocks.stream()
                .filter(block -> block.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal("yard.refused.noSuchBlock", id));
    }

    /** A fresh index of the blocks, in schedule order. */
    public Map<String, Block> blocksById() {
        Map<String, Block> index = new LinkedHashMap<>();
        blocks.forEach(block -> index.put(block.id(), block));
        return index;
    }

    /** The cells that closures cover in a period. */
    public Set<Cell> closedIn(int period) {
        return closures.stream()
                .filter(closure -> closure.covers(period))
                .map(Closure::cell)
                .collect(Collectors.toSet());
    }

    /** A yard as it is drawn for a period, with the cells of its closures closed. */
    public Yard yardIn(Yard yard, int period) {
        return yard.closing(closedIn(period).stream().filter(yard::contains).toList());
    }

    /** How many blocks need a cell at the end of each period, from 0 to the horizon. */
    public int[] load() {
        int[] load = new int[horizon() + 1];
        for (Block block : blocks) {
            load[workingDay(block.arrive())]++;
            load[workingDay(block.depart())]--;
        }
        for (int period = 1; period < load.length; period++) {
            load[period] += load[period - 1];
        }
        return load;
    }

    /** The waiting that no plan can avoid. Large blocks, pins and closures may force more. */
    public int leastWaiting() {
        int capacity = site.capacity();
        int waiting = 0;
        for (int blocksInNeed : load()) {
            waiting += Math.max(0, blocksInNeed - capacity);
        }
        return waiting;
    }

    /** Absent in a scenario without dates. */
    public @Nullable LocalDate date(int period) {
        return start == null ? null : start.plusDays(period - 1L);
    }

    /** A period as staff would say it: its date, or "day 37" where there are no dates. */
    public Message day(int period) {
        return day(start, period);
    }

    /** The same, for a schedule that is not yet a scenario. */
    public static Message day(@Nullable LocalDate start, int period) {
        return start == null ? Message.of("yard.day", period) : Message.of("yard.date", start.plusDays(period - 1L));
    }

    private static int lastDeparture(List<Block> blocks) {
        return blocks.stream().mapToInt(Block::depart).max().orElse(0);
    }

    private static int workingDay(@Nullable LocalDate start, DaysOff daysOff, int period) {
        int working = period;
        while (start != null && working >= 1 && !daysOff.isEmpty() && daysOff.include(start.plusDays(working - 1L))) {
            working++;
        }
        return working;
    }
}
