package blockyard.exchange.schedule;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a file was understood to say. In a list of stays, each row under the header has an entry, a problem or a notice.
 *
 * @param start the date of period 1; null for a schedule in period numbers
 * @param entries the blocks of the sound rows, in the order of the file
 */
public record Reading(
        Source source,
        @Nullable DateQuestion dateQuestion,
        @Nullable YearQuestion yearQuestion,
        @Nullable LocalDate start,
        List<Entry> entries,
        List<Finding> problems,
        List<Finding> notices) {
    /** In a deeper yard, or a fuller one, blocks begin to stand in each other's way. */
    private static final int COMFORTABLE_DEPTH = 5;

    private static final double COMFORTABLE_LOAD = 0.85;

    private static final int ROWS_NAMED = 50;

    public List<Block> blocks() {
        return entries.stream().map(Entry::block).toList();
    }

    /** Whether a scenario can be made, if need be without the rows that have problems. */
    public boolean usable() {
        return !entries.isEmpty() && problems.stream().allMatch(problem -> problem.row() > 0);
    }

    /** By kind, the worst first. */
    public List<FindingGroup> problemGroups() {
        return FindingGroup.ofProblems(problems);
    }

    /** By kind, the worst first. */
    public List<FindingGroup> noticeGroups() {
        return FindingGroup.ofNotices(notices);
    }

    public long badRows() {
        return problems.stream()
                .mapToInt(Finding::row)
                .filter(row -> row > 0)
                .distinct()
                .count();
    }

    /** The same reading, once the user has agreed to do without the rows that have problems. */
    public Reading withoutBadRows() {
        return usable() ? new Reading(source, dateQuestion, yearQuestion, start, entries, List.of(), notices) : this;
    }

    /**
     * The schedule in a yard, as yet without a name.
     *
     * @throws Refusal naming the rows that have problems, or whose cells the yard does not have
     */
    public Scenario scenario(Yard yard) {
        List<Finding> obstacles = problems.isEmpty() ? misfits(yard) : problems;
        if (!obstacles.isEmpty()) {
            Message first = obstacles.get(0).message();
            List<Integer> others = obstacles.stream()
                    .map(Finding::row)
                    .distinct()
                    .skip(1)
                    .limit(ROWS_NAMED)
                    .toList();
            throw new Refusal(others.isEmpty() ? first : Message.of("import.problem.andRows", first, others));
        }
        return new Scenario("", start, yard, blocks(), List.of());
    }

    /** The rows that name a cell which cannot hold a block in this yard. */
    public List<Finding> misfits(Yard yard) {
        List<Finding> misfits = new ArrayList<>();
        for (Entry entry : entries) {
            cells(entry.block())
                    .filter(cell -> !yard.usable(cell))
                    .findFirst()
                    .map(cell -> Message.of("import.problem.misfit", cell, yard.rows(), yard.columns()))
                    .ifPresent(text -> misfits.add(new Finding(entry.row(), "", text)));
        }
        return misfits;
    }

    /** How many blocks need a cell at the end of each period, from 0. */
    public int[] load() {
        List<Block> anywhere = entries.stream()
                .map(Entry::block)
                .map(block -> Block.arriving(block.id(), Math.max(1, block.arrive()), block.depart()))
                .toList();
        return Scenario.of(Yard.of(1, 1, Side.S), anywhere).load();
    }

    /** A shallow yard, open to the south, with room to spare on the fullest day and every cell that the file names. */
    public Yard suggestedYard() {
        int peak = Math.max(1, Arrays.stream(load()).max().orElse(0));
        List<Cell> named = blocks().stream().flatMap(Reading::cells).toList();
        double cells = peak / COMFORTABLE_LOAD;
        int depth = (int) Math.max(Math.min(COMFORTABLE_DEPTH, Math.sqrt(cells)), Math.ceil(cells / Limits.SIDE));
        int rows = named.stream().mapToInt(Cell::row).reduce(depth, Math::max);
        int columns = named.stream().mapToInt(Cell::column).reduce((int) Math.ceil(cells / rows), Math::max);
        return Yard.of(Math.min(rows, Limits.SIDE), Math.min(columns, Limits.SIDE), Side.S);
    }

    private static Stream<Cell> cells(Block block) {
        return Stream.of(block.at(), block.pin()).filter(Objects::nonNull);
    }
}
