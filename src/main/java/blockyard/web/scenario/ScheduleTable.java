package blockyard.web.scenario;

import blockyard.web.Days;
import blockyard.web.Form;
import blockyard.web.Query;
import blockyard.web.Visit;
import blockyard.web.site.MeasureFields;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Misfit;
import blockyard.yard.Particulars;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import blockyard.yard.Size;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One page of the blocks that match a search, in the chosen order. */
public final class ScheduleTable {
    private static final int PAGE_SIZE = 50;
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Comparator<Block> BY_ARRIVAL = Comparator.comparingInt(Block::arrive);
    private static final Map<String, Comparator<Block>> ORDERS = Map.of(
            "arrive", BY_ARRIVAL,
            "depart", Comparator.comparingInt(Block::depart),
            "stay", Comparator.comparingInt(block -> block.depart() - block.arrive()),
            "note", Comparator.comparing(Block::note),
            "size", Comparator.comparingDouble(ScheduleTable::area),
            "weight", Comparator.comparingDouble(Block::tonnes),
            "origin", Comparator.comparing(block -> Objects.toString(block.origin(), "")),
            "destination", Comparator.comparing(block -> Objects.toString(block.destination(), "")),
            "yards", Comparator.comparing(block -> String.join(", ", block.yards())));
    private static final List<String> KEPT_FIELDS = List.of("q", "sort", "down", "more", "unfit");

    private final Site site;
    private final boolean detailed;
    private final Map<String, Message> misfits;
    private final Days days;
    private final Query plan;
    private final Query address;
    private final String sort;
    private final boolean descending;
    private final List<Block> matches;
    private final int page;
    private final String editing;

    ScheduleTable(Visit visit) {
        Form form = visit.form();
        String search = form.text("q").toLowerCase(Locale.ROOT);
        Scenario scenario = visit.scenario();
        this.site = scenario.site();
        this.detailed = form.has("more")
                || scenario.blocks().stream()
                        .anyMatch(block -> !block.particulars().equals(Particulars.NONE));
        this.misfits = Misfit.in(scenario).stream()
                .collect(Collectors.toMap(misfit -> misfit.block().id(), Misfit::reason));
        boolean onlyMisfits = form.has("unfit") && !misfits.isEmpty();
        this.days = visit.days();
        this.plan = Query.on(visit.base());
        this.address = address(visit);
        this.sort = form.has("sort") ? form.text("sort") : "arrive";
        this.descending = form.has("down");
        this.matches = sorted(scenario.blocks().stream()
                .filter(block -> !onlyMisfits || misfits.containsKey(block.id()))
                .filter(block -> contains(block.id(), search) || contains(block.note(), search))
                .toList());
        this.editing = indexOf(form.exact("edit")) < 0 ? "" : form.exact("edit");
        int wanted = indexOf(editing.isEmpty() ? form.exact("saved") : editing);
        this.page = wanted >= 0
                ? wanted / PAGE_SIZE + 1
                : Math.max(1, Math.min(pages(), form.optionalInteger("page").orElse(1)));
    }

    /** The table as it is now searched, sorted and paged. */
    static Query address(Visit visit) {
        Query address = Query.on(visit.base() + "/schedule");
        for (String field : KEPT_FIELDS) {
            address = address.with(field, visit.form().text(field));
        }
        return address.with("page", visit.form().text("page"));
    }

    /** What a form must send along for the table to look the same afterwards. */
    public List<String> keptFields() {
        return KEPT_FIELDS;
    }

    /** Whether it shows sizes, weights, origins and destinations. */
    public boolean detailed() {
        return detailed;
    }

    public List<String> columns() {
        List<String> columns = new ArrayList<>(List.of("id", "arrive", "depart", "stay"));
        if (detailed) {
            columns.addAll(List.of("size", "weight", "origin", "destination"));
        }
        if (detailed && site.severalYards()) {
            columns.add("yards");
        }
        columns.add("note");
        return columns;
    }

    public String lot(Cell cell) {
        return site.lot(cell);
    }

    /** How many blocks of the whole schedule fit no yard. */
    public int misfits() {
        return misfits.size();
    }

    /** Why a block fits no yard, if it fits none. */
    public @Nullable Message misfit(Block block) {
        return misfits.get(block.id());
    }

    public List<Block> rows() {
        return matches.subList((page - 1) * PAGE_SIZE, Math.min(matches.size(), page * PAGE_SIZE));
    }

    public int matches() {
        return matches.size();
    }

    public int page() {
        return page;
    }

    public int pages() {
        return Math.max(1, (matches.size() + PAGE_SIZE - 1) / PAGE_SIZE);
    }

    /** The id of the block whose row is a form. If empty, the form for a new block is shown. */
    public String editing() {
        return editing;
    }

    /** The value of aria-sort for a column. */
    public String order(String column) {
        return !column.equals(sort) ? "none" : descending ? "descending" : "ascending";
    }

    public Query sortedBy(String column) {
        return address.with("sort", column)
                .with("down", column.equals(sort) && !descending ? "1" : "")
                .with("page", "");
    }

    public Query onPage(int number) {
        return address.with("page", number);
    }

    public Query inPlan(Block block) {
        return plan.with("block", block.id());
    }

    /** What a block's row holds when it becomes a form. A new block's is empty. */
    public String value(@Nullable Block block, String field) {
        return block == null
                ? ""
                : switch (field) {
                    case "id" -> block.id();
                    case "arrive" -> days.value(block.arrive());
                    case "depart" -> block.openEnded() ? "" : days.value(block.depart());
                    case "size" -> MeasureFields.text(block.particulars().size());
                    case "weight" -> MeasureFields.text(block.particulars().weight());
                    case "origin" -> Objects.toString(block.origin(), "");
                    case "destination" -> Objects.toString(block.destination(), "");
                    case "yards" -> String.join(", ", block.yards());
                    default -> block.note();
                };
    }

    private int indexOf(String id) {
        return IntStream.range(0, matches.size())
                .filter(index -> matches.get(index).id().equals(id))
                .findFirst()
                .orElse(-1);
    }

    private List<Block> sorted(List<Block> blocks) {
        if (sort.equals("id")) {
            Comparator<Map.Entry<String, Block>> order = Map.Entry.comparingByKey();
            return blocks.stream()
                    .map(block -> Map.entry(sortKey(block.id()), block))
                    .sorted(descending ? order.reversed() : order)
                    .map(Map.Entry::getValue)
                    .toList();
        }
        Comparator<Block> order = ORDERS.getOrDefault(sort, BY_ARRIVAL);
        return blocks.stream().sorted(descending ? order.reversed() : order).toList();
    }

    /** Puts each number's length before it, so that B9 sorts before B10. */
    private static String sortKey(String id) {
        return NUMBER.matcher(id.toLowerCase(Locale.ROOT))
                .replaceAll(number -> "%03d%s".formatted(number.group().length(), number.group()));
    }

    private static double area(Block block) {
        Size size = block.particulars().size();
        return size == null ? 0 : size.length() * size.width();
    }

    private static boolean contains(String text, String search) {
        return search.isEmpty() || text.toLowerCase(Locale.ROOT).contains(search);
    }
}
