package blockyard.web.plan;

import static java.util.Objects.requireNonNull;

import blockyard.record.Logbook;
import blockyard.record.saved.Run;
import blockyard.scheduling.slips.DelayRisk;
import blockyard.service.Runs;
import blockyard.service.daily.PinCosts;
import blockyard.service.daily.UndoableChanges;
import blockyard.service.daily.Workdays;
import blockyard.service.slips.MovingDates;
import blockyard.web.Visit;
import blockyard.web.map.YardMap;
import blockyard.yard.Cell;
import blockyard.yard.Place;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts together one day of the plan page: the map, and the panel for what is picked on it. */
public final class DayPanels {
    private final Runs runs;
    private final Workdays workdays;
    private final PinCosts pinCosts;
    private final UndoableChanges changes;
    private final MovingDates dates;

    public DayPanels(Runs runs, Workdays workdays, PinCosts pinCosts, UndoableChanges changes, MovingDates dates) {
        this.dates = dates;
        this.runs = runs;
        this.workdays = workdays;
        this.pinCosts = pinCosts;
        this.changes = changes;
    }

    /** The model of the template {@code plan/day}. */
    Map<String, Object> model(Visit visit, String path, Run run) {
        long id = visit.stored().id();
        DayView day = new DayView(visit, path, runs.timeline(run), () -> today(visit));
        Editing editing = day.working() && visit.canEdit() && !runs.outdated(visit.stored(), run)
                ? new Editing(workdays.logbook(id), workdays.underWay(id))
                : null;
        Optional<BlockPanel> picked =
                Optional.ofNullable(day.found()).map(block -> new BlockPanel(day, block, editing, visit.language()));
        Optional<Placing> placing = picked.flatMap(block -> Placing.of(visit, day, block, pinCosts));
        Map<String, Object> model = new HashMap<>(Map.of("day", day));
        picked.ifPresent(block -> model.put("picked", block));
        placing.ifPresent(choice -> model.put("placing", choice));
        if (picked.isEmpty() && day.cell() != null) {
            model.put("pickedCell", new CellPanel(day, day.cell(), editing, visit.language()));
        }
        day.map(placing.isEmpty()).ifPresent(map -> {
            List<DelayRisk> risks =
                    day.step() == 0 && placing.isEmpty() ? markRisks(visit, run, day.period(), map) : List.of();
            model.put("risks", risks);
            model.put("map", marked(visit, map, day.cell(), placing));
        });
        if (editing != null) {
            model.put("editing", editing);
            changes.latest(id).ifPresent(latest -> {
                model.put("latest", latest);
                Optional.ofNullable(latest.cost()).ifPresent(cost -> model.put("effect", new CostWords(cost)));
            });
        }
        return model;
    }

    /** Why the record has no legal plan, in which case the working plan is the last one that it had. */
    Optional<Logbook> inTrouble(long id) {
        return workdays.underWay(id)
                ? Optional.of(workdays.logbook(id))
                        .filter(logbook -> logbook.plan().trouble() != null)
                : Optional.empty();
    }

    /** The record's day counts once there is one, whatever the calendar says. */
    private LocalDate today(Visit visit) {
        long id = visit.stored().id();
        LocalDate start = visit.scenario().start();
        return start != null && workdays.underWay(id)
                ? start.plusDays(workdays.logbook(id).today() - 1L)
                : visit.today();
    }

    private List<DelayRisk> markRisks(Visit visit, Run run, int period, YardMap map) {
        List<DelayRisk> risks = dates.greatestRisks(visit.stored(), run, period);
        Map<String, Place> places =
                risks.isEmpty() ? Map.of() : runs.timeline(run).placesAfter(period);
        risks.forEach(risk -> map.marking(requireNonNull(places.get(risk.block())), "risk", ""));
        return risks;
    }

    private static YardMap marked(Visit visit, YardMap map, @Nullable Cell cell, Optional<Placing> placing) {
        placing.map(Placing::best)
                .orElse(List.of())
                .forEach(best ->
                        map.marking(best.place(), "best", visit.say(best.cost().brief())));
        placing.map(Placing::offer)
                .ifPresentOrElse(
                        offer -> map.marking(
                                offer.place(), "chosen", visit.say(offer.cost().brief())),
                        () -> Optional.ofNullable(cell)
                                .ifPresent(picked -> map.marking(Place.of(picked), "chosen", "")));
        return map;
    }
}
