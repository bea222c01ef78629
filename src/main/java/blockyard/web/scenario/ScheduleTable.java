package blockyard.web.scenario;

import blockyard.web.Days;
import blockyard.web.Form;
import blockyard.web.Query;
import blockyard.web.Visit;
import blockyard.yard.Block;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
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
            "note", Comparator.comparing(Block::note));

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
        this.days = visit.days();
        this.plan = Query.on(visit.base());
        this.address = address(visit);
        this.sort = form.has("sort") ? form.text("sort") : "arrive";
        this.descending = form.has("down");
        this.matches = sorted(visit.scenario().blocks().stream()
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
        for (String field : List.of("q", "sort", "down", "page")) {
            address = address.with(field, visit.form().text(field));
        }
        return address;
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

    private static boolean contains(String text, String search) {
        return search.isEmpty() || text.toLowerCase(Locale.ROOT).contains(search);
    }
}
