package blockyard.web.files;

import blockyard.exchange.schedule.Choices;
import blockyard.exchange.schedule.Field;
import blockyard.exchange.schedule.Finding;
import blockyard.exchange.schedule.FindingGroup;
import blockyard.exchange.schedule.Layout;
import blockyard.exchange.schedule.ListKind;
import blockyard.exchange.schedule.Reading;
import blockyard.exchange.schedule.Unit;
import blockyard.exchange.sheet.DecodedText;
import blockyard.exchange.sheet.Row;
import blockyard.exchange.site.SiteSetup;
import blockyard.web.Form;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Size;
import blockyard.yard.Yard;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A reading as its page shows it. */
public final class Preview {
    /** A column of the file, by its number from 1, with what it was taken for. */
    public record Column(int number, String name, List<Field> fields) {}

    /** A row of the file. */
    public record Sample(int number, List<String> cells, boolean faulty) {}

    private static final int SAMPLED_ROWS = 8;
    private static final int SAMPLED_LETTERS = 40;
    private static final int LISTED_FINDINGS = 100;
    private static final int LISTED_YARDS = 200;

    private final Reading reading;
    private final Choices choices;
    private final int[] load;
    private final int peakPeriod;
    private final Yard suggested;

    Preview(Reading reading, Choices choices) {
        this.reading = reading;
        this.choices = choices;
        int[] blocks = reading.load();
        this.load = blocks;
        this.peakPeriod = IntStream.range(0, blocks.length)
                .reduce(0, (best, period) -> blocks[period] > blocks[best] ? period : best);
        this.suggested = reading.suggestedYard(choices.measures().cellSize());
    }

    public Reading reading() {
        return reading;
    }

    public Choices choices() {
        return choices;
    }

    /** Whether the user has picked the field's column in this preview. */
    public boolean chosen(Field field) {
        return choices.columns().fields().containsKey(field);
    }

    /** From 1, as the form counts; empty for none. */
    public String columnOf(Field field) {
        Integer column = layout().columns().get(field);
        return column == null ? "" : Integer.toString(column + 1);
    }

    public List<ListKind> kinds() {
        return List.of(ListKind.values());
    }

    public boolean listsActivities() {
        return layout().kind() == ListKind.ACTIVITIES;
    }

    /** The yards to pick from; none if there is nothing to pick. */
    public List<String> yards() {
        List<String> yards = reading.source().yards();
        boolean keptApart = reading.setup() != null && reading.setup().site().severalYards();
        if (choices.yard().isEmpty() && (yards.size() < 2 || keptApart)) {
            return List.of();
        }
        return Stream.concat(yards.stream().limit(LISTED_YARDS), Stream.of(choices.yard()))
                .filter(yard -> !yard.isEmpty())
                .distinct()
                .toList();
    }

    public Message summary() {
        int first = reading.blocks().stream()
                .mapToInt(block -> Math.max(1, block.arrive()))
                .min()
                .orElse(1);
        return Message.of("import.preview.summary", reading.entries().size(), day(first), day(load.length - 1));
    }

    /** Whether the schedule began before a day and goes on after it. */
    public boolean underWayOn(LocalDate day) {
        LocalDate start = reading.start();
        return reading.usable()
                && start != null
                && start.isBefore(day)
                && start.plusDays(load.length - 2L).isAfter(day);
    }

    public int peak() {
        return load[peakPeriod];
    }

    public Message peakDay() {
        return day(Math.max(1, peakPeriod));
    }

    /** The outline of the load as an SVG path, one unit a period and one a block, with the peak at the top. */
    public String loadPath() {
        StringBuilder path = new StringBuilder("M0 " + peak());
        for (int period = 1; period < load.length; period++) {
            path.append('V').append(peak() - load[period]).append("h1");
        }
        return path.append('Z').toString();
    }

    public String loadBox() {
        return "0 0 " + Math.max(1, load.length - 2) + " " + Math.max(1, peak());
    }

    public Yard suggested() {
        return suggested;
    }

    /** The yard for the form: what was typed before the file was read again, or else the suggestion. */
    public Yard yard(Form form) {
        boolean ownSize = !(form.text("rows") + "x" + form.text("columns")).equals(form.text("suggested"));
        Side[] open = Stream.of(Side.values())
                .filter(side -> form.all("open").contains(side.name()))
                .toArray(Side[]::new);
        return Yard.of(
                ownSize ? side(form, "rows", suggested.rows()) : suggested.rows(),
                ownSize ? side(form, "columns", suggested.columns()) : suggested.columns(),
                open.length > 0 ? open : suggested.open().toArray(Side[]::new));
    }

    /** By kind. Once cells have a size, they include the blocks that do not fit the yard in the form. */
    public List<FindingGroup> notices(Form form) {
        Size cell = choices.measures().cellSize();
        return (cell == null || reading.setup() != null
                        ? reading
                        : reading.in(yard(form).edit().cellSize(cell).build()))
                .noticeGroups();
    }

    /** The site that the blocks are set on; null if the form is to give a yard. */
    public @Nullable Message site() {
        SiteSetup setup = reading.setup();
        if (setup == null) {
            return null;
        }
        List<String> names = setup.site().yards().stream()
                .map(yard -> (yard.name() + " " + yard.rows() + "×" + yard.columns()).strip())
                .toList();
        return Message.of("import.yard.site", names.size(), setup.site().capacity(), names);
    }

    /** The one that the file gives its scenario, if any. */
    public String name() {
        return reading.setup() == null ? "" : reading.setup().name();
    }

    public boolean hasSizes() {
        return reading.blocks().stream().anyMatch(block -> block.particulars().size() != null);
    }

    /** The unit of the file's weights, or else of its lengths; null if it has none. */
    public @Nullable Unit unit(boolean weight) {
        return reading.source().units().entrySet().stream()
                .filter(column -> (column.getKey() == Field.WEIGHT) == weight)
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    public boolean unitChosen(boolean weight) {
        return (weight ? choices.measures().weightUnit() : choices.measures().lengthUnit()) != null;
    }

    public List<Unit> units(boolean weight) {
        return Unit.of(weight);
    }

    /** Whether the fields that only a site needs are of interest: the file has one, or the user has set one. */
    public boolean usesSiteFields() {
        return fields(true).stream().anyMatch(field -> layout().has(field) || chosen(field));
    }

    public List<Field> fields(boolean forSites) {
        return ChoiceFields.CHOOSABLE.stream()
                .filter(field -> field.occursIn(layout().kind()) && field.isForSites() == forSites)
                .toList();
    }

    public boolean missing(Field field) {
        return !reading.usable() && layout().missing().contains(field);
    }

    public boolean hasLots() {
        return layout().columns().containsKey(Field.LOT) || layout().columns().containsKey(Field.CELL);
    }

    public List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < layout().headers().size(); index++) {
            Integer column = index;
            List<Field> fields = Stream.of(Field.values())
                    .filter(field -> reading.source().layouts().stream()
                            .anyMatch(list -> list.headerRow() == layout().headerRow()
                                    && column.equals(list.columns().get(field))))
                    .toList();
            columns.add(new Column(index + 1, layout().nameOf(index), fields));
        }
        return columns;
    }

    public List<Sample> samples() {
        Set<Integer> faulty = reading.problems().stream().map(Finding::row).collect(Collectors.toSet());
        return reading.source().rows().stream()
                .limit(SAMPLED_ROWS)
                .map(row -> new Sample(row.number(), cells(row), faulty.contains(row.number())))
                .toList();
    }

    /** Empty for a workbook. */
    public String encoding() {
        Charset encoding = reading.source().encoding();
        return encoding == null ? "" : DecodedText.nameOf(encoding);
    }

    /** Those that stop the whole file. The questions of order and year have forms of their own. */
    public List<Finding> fileProblems() {
        return asksAboutDates()
                ? List.of()
                : reading.problems().stream()
                        .filter(problem -> problem.row() == 0)
                        .toList();
    }

    public List<FindingGroup> rowProblems() {
        return reading.problemGroups().stream()
                .filter(group -> group.first().row() > 0)
                .toList();
    }

    private boolean asksAboutDates() {
        return (reading.dateQuestion() != null && reading.dateQuestion().answer() == null)
                || (reading.yearQuestion() != null && reading.yearQuestion().answer() == null);
    }

    /** As many of a kind as a page can show; the rest are in a download. */
    public List<Finding> listed(List<Finding> findings) {
        return findings.subList(0, Math.min(findings.size(), LISTED_FINDINGS));
    }

    private List<String> cells(Row row) {
        return IntStream.range(0, layout().headers().size())
                .mapToObj(row::cell)
                .map(text -> text.length() <= SAMPLED_LETTERS ? text : text.substring(0, SAMPLED_LETTERS) + "…")
                .toList();
    }

    private Layout layout() {
        return reading.source().layout();
    }

    private Message day(int period) {
        return Scenario.day(reading.start(), period);
    }

    private static int side(Form form, String field, int otherwise) {
        return form.optionalInteger(field)
                .filter(cells -> cells >= 1 && cells <= Limits.SIDE)
                .orElse(otherwise);
    }
}
