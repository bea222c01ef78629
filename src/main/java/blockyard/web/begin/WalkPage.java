package blockyard.web.begin;

import blockyard.exchange.paste.Excerpt;
import blockyard.record.BlockFinder;
import blockyard.record.PlaceNames;
import blockyard.record.Stocktake;
import blockyard.record.saved.Role;
import blockyard.service.Stocktakes;
import blockyard.web.FieldRefusal;
import blockyard.web.Form;
import blockyard.web.Query;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.web.site.MeasureFields;
import blockyard.yard.Block;
import blockyard.yard.BlockNames;
import blockyard.yard.Cell;
import blockyard.yard.Lots;
import blockyard.yard.Message;
import blockyard.yard.Place;
import blockyard.yard.Site;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A walk round a yard with a phone: one lot at a time, row by row from the north-west, so that a large block is met at its first cell. */
public final class WalkPage implements Resource {
    /** A cell near the one that is asked about. It has no address if it can hold no block. */
    public record Neighbour(
            String lot,
            String block,
            boolean current,
            @Nullable Query address) {}

    /** One way round that a large block could lie. */
    public record Lie(String span, String place) {}

    private static final int ROWS_SHOWN = 3;
    private static final int COLUMNS_SHOWN = 4;
    private static final int MOST_SUGGESTED = 1_000;

    private final Stocktakes stocktakes;

    public WalkPage(Stocktakes stocktakes) {
        this.stocktakes = stocktakes;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.EDIT).get("/begin/walk", this::show).post("/begin/walk", this::save, this::show);
    }

    static Query address(Visit visit, String yard) {
        return Query.on(visit.base() + "/begin/walk").with("yard", yard);
    }

    static Query address(Visit visit, Cell cell) {
        return address(visit, cell.yard()).with("cell", cell.name());
    }

    private void show(Visit visit) {
        Site site = visit.scenario().site();
        Stocktake stocktake = stocktakes.of(visit.stored(), visit.today());
        Yard yard = site.find(visit.form().exact("yard")).orElse(site.yards().get(0));
        List<Cell> stops = stops(stocktake, yard);
        if (stops.isEmpty()
                || stocktakes.obstacle(visit.stored(), visit.today()).isPresent()) {
            visit.redirect(visit.base() + "/begin");
            return;
        }
        Cell cell = asked(visit, yard).map(asked -> corner(stocktake, asked)).orElse(stops.get(0));
        int stop = stops.indexOf(cell);
        List<Block> missing = stocktake.missing();
        Map<String, Object> model = new HashMap<>(Map.of(
                "cell", cell,
                "lot", site.lot(cell),
                "block", stocktake.blockAt(cell).orElse(""),
                "stop", stop + 1,
                "stops", stops.size(),
                "missing", missing.size(),
                "names",
                        missing.stream()
                                .map(block -> BlockNames.painted(block.id()))
                                .distinct()
                                .limit(MOST_SUGGESTED)
                                .sorted()
                                .toList(),
                "around", around(visit, stocktake, yard, cell),
                "lies", visit.form().error("span") == null ? List.of() : lies(stocktake, visit.form(), cell)));
        if (stop > 0) {
            model.put("previous", address(visit, stops.get(stop - 1)));
        }
        visit.render("begin/walk", model);
    }

    /** The field "lot" is a name that was typed in order to go there. */
    private static Optional<Cell> asked(Visit visit, Yard yard) {
        Form form = visit.form();
        Optional<Cell> typed = Optional.empty();
        if (form.has("lot")) {
            typed = new Lots(Site.of(yard)).find(form.text("lot")).filter(yard::usable);
            if (typed.isEmpty()) {
                visit.refuse(new FieldRefusal("lot", Message.of("begin.refused.noLot", Excerpt.of(form.text("lot")))));
            }
        }
        return typed.or(() -> Cell.named(form.text("cell"))
                .map(cell -> cell.inYard(yard.name()))
                .filter(yard::usable));
    }

    private void save(Visit visit) {
        Form form = visit.form();
        Yard yard = visit.scenario().site().yard(form.exact("yard"));
        Cell cell = form.cell("cell").inYard(yard.name());
        Optional<Cell> next = stocktakes.update(visit.stored().id(), visit.today(), stocktake -> {
            if (form.has("block")) {
                enter(stocktake, form, cell);
            } else {
                stocktake.blockAt(cell).ifPresent(stocktake::forget);
            }
            return stops(stocktake, yard).stream()
                    .filter(stop -> stop.compareTo(cell) > 0)
                    .findFirst();
        });
        visit.redirect(next.map(stop -> address(visit, stop)).orElse(Query.on(visit.base() + "/begin")));
    }

    /** A block that is not expected may be a slip of the thumb, so it has to be confirmed. */
    private static void enter(Stocktake stocktake, Form form, Cell cell) {
        String id = MeasureFields.beside("block", () -> new BlockFinder(stocktake).idOf(form.text("block")));
        Place known = stocktake.places().get(id);
        Optional<Span> span = form.span("span");
        if (known != null && known.cell().equals(cell)) {
            stocktake.found(id, known);
            return;
        }
        Optional<Message> surprise = stocktake.surprise(id).filter(any -> !form.has("unexpected"));
        if (surprise.isPresent()) {
            throw new FieldRefusal("unexpected", surprise.get());
        }
        List<Place> options = MeasureFields.beside("block", () -> stocktake.options(id, cell, null));
        stocktake.found(
                id,
                options.stream()
                        .filter(place -> options.size() == 1 || span.equals(Optional.of(place.span())))
                        .findFirst()
                        .orElseThrow(() -> new FieldRefusal("span", Message.of("begin.walk.whichWay"))));
    }

    private static List<Lie> lies(Stocktake stocktake, Form form, Cell cell) {
        return stocktake.options(new BlockFinder(stocktake).idOf(form.text("block")), cell, null).stream()
                .map(place -> new Lie(
                        place.span().toString(),
                        PlaceNames.of(stocktake.scenario().site(), place)))
                .toList();
    }

    /** The usable cells, without the further ones of large blocks. */
    private static List<Cell> stops(Stocktake stocktake, Yard yard) {
        return yard.usableCells().stream()
                .filter(cell -> corner(stocktake, cell).equals(cell))
                .toList();
    }

    private static Cell corner(Stocktake stocktake, Cell cell) {
        return stocktake
                .blockAt(cell)
                .map(stocktake.places()::get)
                .map(Place::cell)
                .orElse(cell);
    }

    private static List<List<Neighbour>> around(Visit visit, Stocktake stocktake, Yard yard, Cell centre) {
        return window(centre.row(), ROWS_SHOWN, yard.rows())
                .mapToObj(row -> window(centre.column(), COLUMNS_SHOWN, yard.columns())
                        .mapToObj(column -> yard.cell(row, column))
                        .map(cell -> new Neighbour(
                                yard.lot(cell),
                                stocktake.blockAt(cell).map(BlockNames::painted).orElse(""),
                                cell.equals(centre),
                                yard.usable(cell) ? address(visit, cell) : null))
                        .toList())
                .toList();
    }

    private static IntStream window(int centre, int size, int last) {
        int first = Math.max(1, Math.min(centre - 1, last - size + 1));
        return IntStream.rangeClosed(first, Math.min(last, first + size - 1));
    }
}
