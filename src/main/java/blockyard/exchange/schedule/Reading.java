package blockyard.exchange.schedule;

import blockyard.exchange.site.SiteSetup;
import blockyard.yard.Block;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Size;
import blockyard.yard.Yard;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a file was understood to say. In a list of stays, each row under the header has an entry, a problem or a notice.
 *
 * @param start the date of period 1; null for a schedule in period numbers
 * @param setup the site that the blocks have been set on; null while they still need a yard
 * @param entries the blocks of the sound rows, in the order of the file
 */
public record Reading(
        Source source,
        @Nullable DateQuestion dateQuestion,
        @Nullable YearQuestion yearQuestion,
        @Nullable LocalDate start,
        @Nullable SiteSetup setup,
        List<Entry> entries,
        List<Finding> problems,
        List<Finding> notices) {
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

    /** The ids of the blocks that arrived before the start, but whose cells the file does not give. */
    public List<String> cameEarlier() {
        return notices.stream()
                .map(Finding::text)
                .filter(text -> Notice.of(text) == Notice.EARLY)
                .map(text -> text.arguments().get(0).toString())
                .toList();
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
        return usable()
                ? new Reading(source, dateQuestion, yearQuestion, start, setup, entries, List.of(), notices)
                : this;
    }

    /** This reading, which has no site yet, in a yard. What does not fit there is among its problems and notices. */
    public Reading in(Yard yard) {
        return on(SiteSetup.of(yard), List.of());
    }

    Reading on(SiteSetup site, List<Block> earlier) {
        Findings findings = new Findings(this);
        SiteFit fit = new SiteFit(site.site(), earlier, findings);
        List<Entry> placed = fit.place(entries);
        fit.remarkOn(site, start, placed);
        return new Reading(
                source, dateQuestion, yearQuestion, start, site, placed, findings.problems(), findings.notices());
    }

    /** The schedule in a yard, as yet without a name. */
    public Scenario scenario(Yard yard) {
        return in(yard).scenario();
    }

    /**
     * The schedule on its site.
     *
     * @throws Refusal naming the rows that have problems
     */
    public Scenario scenario() {
        if (!problems.isEmpty()) {
            Message first = problems.get(0).message();
            List<Integer> others = problems.stream()
                    .map(Finding::row)
                    .distinct()
                    .skip(1)
                    .limit(ROWS_NAMED)
                    .toList();
            throw new Refusal(others.isEmpty() ? first : Message.of("import.problem.andRows", first, others));
        }
        return Objects.requireNonNull(setup, "no site yet").scenario(start, blocks());
    }

    /** How many blocks need a cell at the end of each period, from 0. */
    public int[] load() {
        List<Block> anywhere = entries.stream()
                .map(Entry::block)
                .map(block -> Block.arriving(block.id(), Math.max(1, block.arrive()), block.depart()))
                .toList();
        return Scenario.of(Yard.of(1, 1, Side.S), anywhere).load();
    }

    public Yard suggestedYard() {
        return suggestedYard(null);
    }

    /** Without a size of cell, every block takes one. */
    public Yard suggestedYard(@Nullable Size cellSize) {
        return YardSuggestion.holding(blocks(), cellSize);
    }
}
