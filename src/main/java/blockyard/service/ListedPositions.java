package blockyard.service;

import blockyard.exchange.schedule.PositionList;
import blockyard.record.BlockFinder;
import blockyard.record.PlaceNames;
import blockyard.record.Stocktake;
import blockyard.yard.BlockNames;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Enters a list of positions in a stocktake. Its rows replace what was known before, but not each other. */
final class ListedPositions {
    private record Listed(int row, String id, List<Place> options) {}

    private final Stocktake stocktake;
    private final BlockFinder finder;
    private final boolean unexpectedToo;

    /** By row. */
    private final Map<Integer, Message> faults = new TreeMap<>();

    private final Map<Integer, Message> guesses = new TreeMap<>();
    private final Map<String, Integer> rowsByBlock = new HashMap<>();
    private final Map<Cell, Integer> rowsByCell = new HashMap<>();

    /** @param unexpectedToo whether to take blocks that the schedule does not have in a yard on the day */
    ListedPositions(Stocktake stocktake, boolean unexpectedToo) {
        this.stocktake = stocktake;
        this.finder = new BlockFinder(stocktake);
        this.unexpectedToo = unexpectedToo;
    }

    Stocktakes.ListOutcome enter(List<PositionList.Item> items) {
        List<Listed> listed = new ArrayList<>();
        for (PositionList.Item item : items) {
            attempt(item.row(), () -> listed.add(understood(item)));
        }
        listed.forEach(each -> rowsByCell.putIfAbsent(each.options().get(0).cell(), each.row()));
        // Those that can lie only one way round come first, so that the others do not take their cells.
        listed.sort(Comparator.comparingInt(each -> free(each).size()));
        listed.forEach(each -> attempt(each.row(), () -> stand(each)));
        return new Stocktakes.ListOutcome(
                items.size() - faults.size(), List.copyOf(faults.values()), List.copyOf(guesses.values()));
    }

    private Listed understood(PositionList.Item item) {
        Cell cell = item.cell();
        if (cell == null) {
            throw new Refusal("begin.refused.noLot", item.lot());
        }
        String id = finder.idOf(item.block());
        Optional<Message> surprise = stocktake.surprise(id).filter(any -> !unexpectedToo);
        if (surprise.isPresent()) {
            throw new Refusal(surprise.get());
        }
        List<Place> options = stocktake.options(id, cell, item.span());
        Integer earlier = rowsByBlock.putIfAbsent(id, item.row());
        if (earlier != null) {
            throw new Refusal("begin.refused.twice", BlockNames.painted(id), earlier);
        }
        return new Listed(item.row(), id, options);
    }

    private void stand(Listed listed) {
        Site site = stocktake.scenario().site();
        List<Place> free = free(listed);
        if (free.isEmpty()) {
            Cell taken = takenCells(listed, listed.options().get(0)).findFirst().orElseThrow();
            throw new Refusal("begin.refused.takenByRow", site.lot(taken), rowsByCell.getOrDefault(taken, 0));
        }
        Place place = free.get(0);
        stocktake.found(listed.id(), place);
        place.cells().forEach(cell -> rowsByCell.put(cell, listed.row()));
        if (free.size() > 1) {
            guesses.put(
                    listed.row(),
                    Message.of(
                            "begin.row",
                            listed.row(),
                            Message.of(
                                    "begin.list.guessed",
                                    BlockNames.painted(listed.id()),
                                    PlaceNames.of(site, place))));
        }
    }

    private List<Place> free(Listed listed) {
        return listed.options().stream()
                .filter(place -> takenCells(listed, place).findAny().isEmpty())
                .toList();
    }

    private Stream<Cell> takenCells(Listed listed, Place place) {
        return place.cells().stream().filter(cell -> rowsByCell.getOrDefault(cell, listed.row()) != listed.row());
    }

    private void attempt(int row, Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            faults.put(row, Message.of("begin.row", row, refusal.reason()));
        }
    }
}
