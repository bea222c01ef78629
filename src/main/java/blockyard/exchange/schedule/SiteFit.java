package blockyard.exchange.schedule;

import blockyard.exchange.site.SiteSetup;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Misfit;
import blockyard.yard.Place;
import blockyard.yard.Site;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets the blocks of a reading on a site: gives those that stand there their spans, and names what does not fit. */
final class SiteFit {
    private static final int MOST_NAMED = 12;

    private final Site site;
    private final Findings findings;
    private final Map<String, Block> earlier;

    /** The row whose block has each cell. Every standing block has its north-west cell from the outset. */
    private final Map<Cell, Integer> rowsByCell = new HashMap<>();

    /** @param earlier the blocks of the scenario that the file is a new version of, which may know what it omits */
    SiteFit(Site site, List<Block> earlier, Findings findings) {
        this.site = site;
        this.findings = findings;
        this.earlier = earlier.stream().collect(Collectors.toMap(Block::id, block -> block));
    }

    /** The entries that can stand where they say. */
    List<Entry> place(List<Entry> entries) {
        entries.forEach(
                entry -> Optional.ofNullable(entry.block().at()).ifPresent(cell -> rowsByCell.put(cell, entry.row())));
        Map<String, Block> placed = new HashMap<>();
        // Those that can lie only one way round come first, so that the others do not take their cells.
        entries.stream()
                .filter(entry -> entry.block().at() != null)
                .sorted(Comparator.comparingInt(entry -> free(entry).size()))
                .forEach(entry -> stand(entry)
                        .ifPresent(place ->
                                placed.put(entry.block().id(), entry.block().standingAt(place))));
        List<Entry> fitting = new ArrayList<>();
        for (Entry entry : entries) {
            Block block = entry.block().at() == null
                    ? entry.block()
                    : placed.get(entry.block().id());
            if (block != null && block.pin() != null && !site.usable(Place.of(block.pin()))) {
                refuse(entry, Place.of(block.pin()));
            } else if (block != null) {
                fitting.add(new Entry(entry.row(), block, false));
            }
        }
        return fitting;
    }

    /** Names the blocks that no yard can take, and the shops that the table of distances lacks. */
    void remarkOn(SiteSetup setup, @Nullable LocalDate start, List<Entry> entries) {
        List<Block> blocks =
                entries.stream().map(entry -> completed(entry.block())).toList();
        Map<String, Integer> rows =
                entries.stream().collect(Collectors.toMap(entry -> entry.block().id(), Entry::row));
        Misfit.in(setup.scenario(start, blocks))
                .forEach(misfit -> findings.notice(
                        rows.getOrDefault(misfit.block().id(), 0), Notice.FITS_NO_YARD, misfit.reason()));
        List<String> unknown = blocks.stream()
                .flatMap(block -> Stream.of(block.origin(), block.destination()))
                .filter(place -> place != null
                        && !site.distances().isEmpty()
                        && !site.distances().locations().contains(place))
                .distinct()
                .limit(MOST_NAMED)
                .toList();
        if (!unknown.isEmpty()) {
            findings.notice(Notice.UNKNOWN_PLACES, unknown);
        }
        if (start == null && (!setup.daysOff().isEmpty() || site.fleet().hasOutages()) && !entries.isEmpty()) {
            findings.notice(Notice.DAYS_OFF_DROPPED);
        }
    }

    private Optional<Place> stand(Entry entry) {
        List<Place> free = free(entry);
        if (free.isEmpty()) {
            List<Place> options = options(entry);
            options.stream()
                    .filter(site::usable)
                    .findFirst()
                    .ifPresentOrElse(place -> refuseAsTaken(entry, place), () -> refuse(entry, options.get(0)));
            return Optional.empty();
        }
        Place place = free.get(0);
        if (free.size() > 1) {
            findings.notice(
                    entry.row(),
                    Notice.SPAN_GUESSED,
                    entry.block().id(),
                    place.span().toString(),
                    site.lot(place.cell()));
        }
        place.cells().forEach(cell -> rowsByCell.put(cell, entry.row()));
        return Optional.of(place);
    }

    private List<Place> free(Entry entry) {
        return options(entry).stream()
                .filter(place -> site.usable(place) && taken(entry, place).isEmpty())
                .toList();
    }

    private List<Place> options(Entry entry) {
        Block block = entry.block();
        Place written = Objects.requireNonNull(block.start());
        Place before = earlier.getOrDefault(block.id(), block).start();
        if (entry.spanOpen()
                && earlier.containsKey(block.id())
                && before != null
                && before.cell().equals(written.cell())) {
            return List.of(before);
        }
        List<Span> spans = entry.spanOpen()
                ? site.find(written.yard())
                        .map(yard -> yard.spans(completed(block)))
                        .orElse(List.of())
                : List.of();
        return spans.isEmpty()
                ? List.of(written)
                : spans.stream().map(span -> new Place(written.cell(), span)).toList();
    }

    private Block completed(Block block) {
        Block before = earlier.get(block.id());
        return before == null ? block : block.with(block.particulars().completedBy(before.particulars()));
    }

    private Optional<Cell> taken(Entry entry, Place place) {
        return place.cells().stream()
                .filter(cell -> rowsByCell.getOrDefault(cell, entry.row()) != entry.row()
                        || (!cell.equals(place.cell()) && rowsByCell.containsKey(cell)))
                .findFirst();
    }

    private void refuseAsTaken(Entry entry, Place place) {
        Cell cell = taken(entry, place).orElseThrow();
        findings.problem(entry.row(), "sameCell", site.lot(cell), rowsByCell.getOrDefault(cell, 0));
    }

    private void refuse(Entry entry, Place place) {
        Yard yard = site.find(place.yard()).orElse(site.yards().get(0));
        String name = site.lot(place.cell()) + (place.span().equals(Span.ONE) ? "" : " " + place.span());
        findings.problem(entry.row(), "misfit", name, yard.rows(), yard.columns());
    }
}
