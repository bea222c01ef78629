package blockyard.exchange.schedule;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Limits;
import blockyard.yard.Place;
import blockyard.yard.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Lays named stays on the periods as blocks: which stand in the yard at the start, and when open ends close. */
final class Entries {
    private static final int SUSPICIOUS_STAY = 360;

    private final Periods periods;
    private final CellNames cells;
    private final Findings findings;
    private final Map<Cell, Integer> rowsStanding = new HashMap<>();
    private final int firstMove;
    private final int end;

    private Entries(List<Stay> stays, Periods periods, CellNames cells, Findings findings) {
        this.periods = periods;
        this.cells = cells;
        this.findings = findings;
        this.firstMove = stays.stream()
                .mapToInt(stay -> stay.cell() == null ? stay.arrive() : stay.depart())
                .filter(day -> day != Stay.OPEN_END)
                .map(day -> Math.max(1, periods.period(day)))
                .min()
                .orElse(Limits.PERIODS);
        int last = Periods.days(stays)
                .map(periods::period)
                .filter(period -> period <= Limits.PERIODS)
                .max()
                .orElse(0);
        this.end = Math.min(Limits.PERIODS, Math.max(1, last) + 1);
    }

    static List<Entry> of(
            List<Stay> stays, IdentityHashMap<Stay, String> ids, Periods periods, CellNames cells, Findings findings) {
        List<Stay> named = stays.stream().filter(ids::containsKey).toList();
        Entries layer = new Entries(named, periods, cells, findings);
        List<Entry> entries = new ArrayList<>();
        Map<String, Cell> cellsById = new HashMap<>();
        for (Stay stay : named) {
            String id = ids.getOrDefault(stay, "");
            layer.block(stay, id)
                    .ifPresent(block -> entries.add(new Entry(
                            stay.row(),
                            block,
                            block.at() != null
                                    && stay.position() != null
                                    && stay.position().span() == null)));
            if (stay.cell() != null) {
                cellsById.put(id, stay.cell());
            }
        }
        if (layer.firstMove > 1 && named.stream().anyMatch(layer::standsBeforeItArrives)) {
            findings.notice(
                    Notice.STAND_FROM_START, periods.name(1), periods.name(Math.min(layer.firstMove, layer.end)));
        }
        return LatePlaces.pinned(entries, cellsById, cells, findings);
    }

    private Optional<Block> block(Stay stay, String id) {
        boolean openEnded = stay.depart() == Stay.OPEN_END;
        int arrive = periods.period(stay.arrive());
        int depart = openEnded ? end : periods.period(stay.depart());
        if (Math.max(arrive, depart) > Limits.PERIODS) {
            findings.problem(
                    stay.dayCell(arrive > Limits.PERIODS),
                    "farOff",
                    periods.name(Math.max(arrive, depart)),
                    periods.name(1),
                    Limits.PERIODS);
            return Optional.empty();
        }
        if (depart < 1) {
            findings.notice(stay.row(), Notice.GONE, id, periods.name(1));
            return Optional.empty();
        }
        Cell cell = stay.cell();
        // A cell is where the block is now only if it came before anything else in the file happens.
        boolean standing = cell != null && arrive <= firstMove && (arrive < 1 || arrive < depart);
        if (cell != null && standing) {
            Integer other = rowsStanding.putIfAbsent(cell, stay.row());
            if (other != null) {
                findings.problem(stay.line(), Field.CELL, "sameCell", cells.nameOf(cell), other);
                return Optional.empty();
            }
        }
        Position position = stay.position();
        Block block = position != null && standing
                ? stay.details()
                        .block(
                                id,
                                0,
                                depart,
                                new Place(position.cell(), Objects.requireNonNullElse(position.span(), Span.ONE)),
                                openEnded)
                : stay.details().block(id, Math.max(1, arrive), depart, null, openEnded);
        remarkOn(stay, block, arrive);
        return Optional.of(block);
    }

    private boolean standsBeforeItArrives(Stay stay) {
        return periods.period(stay.arrive()) > 1 && Objects.equals(rowsStanding.get(stay.cell()), stay.row());
    }

    private void remarkOn(Stay stay, Block block, int writtenArrival) {
        if (block.at() == null && writtenArrival < 1) {
            findings.notice(stay.row(), Notice.EARLY, block.id(), periods.name(1));
        }
        if (block.openEnded()) {
            findings.notice(stay.row(), Notice.OPEN_ENDED, block.id());
        } else if (block.passesThrough()) {
            findings.notice(stay.row(), Notice.PASSES_THROUGH, block.id());
        } else if (block.at() == null && block.depart() - block.arrive() > SUSPICIOUS_STAY) {
            findings.notice(stay.row(), Notice.LONG_STAY, block.id(), block.depart() - block.arrive());
        }
    }
}
