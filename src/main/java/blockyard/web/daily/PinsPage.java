package blockyard.web.daily;

import blockyard.record.Logbook;
import blockyard.record.saved.Role;
import blockyard.record.saved.Run;
import blockyard.service.Scenarios;
import blockyard.service.daily.Changes;
import blockyard.service.daily.Replans;
import blockyard.service.daily.Workdays;
import blockyard.web.FieldRefusal;
import blockyard.web.Form;
import blockyard.web.Query;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.web.map.YardMap;
import blockyard.yard.Block;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Place;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Fixing a block to a cell: pick it, then a cell. The cost is shown before anything is saved. */
public final class PinsPage implements Resource {
    private final Scenarios scenarios;
    private final Workdays workdays;
    private final Replans replans;

    public PinsPage(Scenarios scenarios, Workdays workdays, Replans replans) {
        this.scenarios = scenarios;
        this.workdays = workdays;
        this.replans = replans;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/pins", this::show);
        routes.pages(Role.EDIT).post("/pins", this::tryPin, this::show).post("/pins/remove", this::remove, this::show);
    }

    private void show(Visit visit) {
        String stamp = workdays.stamp(visit.stored());
        Logbook logbook = workdays.logbook(visit.stored().id());
        Map<String, Block> blocks = logbook.scenario().blocksById();
        Block picked = blocks.get(visit.form().exact("block"));
        if (picked == null && visit.form().has("block") && !visit.form().refused()) {
            visit.refuse(new FieldRefusal(
                    "block", Message.of("yard.refused.noSuchBlock", visit.form().text("block"))));
        }
        int asked = visit.days().parse(visit.form().text("day")).orElse(picked == null ? 0 : picked.arrive());
        int period = Math.max(logbook.today(), Math.min(asked, Limits.PERIODS));
        Map<String, Place> places = logbook.placesBefore(period + 1);
        Site site = logbook.scenario().site();
        Yard yard = site.find(visit.form().exact("yard"))
                .or(() -> Optional.ofNullable(picked)
                        .map(block -> places.get(block.id()))
                        .flatMap(place -> site.find(place.yard())))
                .orElse(site.yards().get(0));
        YardMap map = WorkOrderView.map(logbook, yard, visit.days(), period, places)
                .focusing(picked == null ? "" : picked.id());
        Map<String, Object> model = new HashMap<>(Map.of(
                "stamp",
                stamp,
                "logbook",
                logbook,
                "period",
                period,
                "address",
                Query.on(visit.base() + "/pins")
                        .with("day", visit.days().value(period))
                        .with("yard", yard.name()),
                "yard",
                yard,
                "grid",
                Grid.of(map),
                "suggestions",
                Suggestions.of(logbook),
                "pins",
                blocks.values().stream().filter(block -> block.pin() != null).toList()));
        Optional.ofNullable(picked).ifPresent(block -> model.put("picked", block));
        visit.render("daily/pins", model);
    }

    private void tryPin(Visit visit) {
        Form form = visit.form();
        Run run = replans.propose(
                visit.stored().id(),
                new Replans.Pin(
                        form.exact("block"), form.cell("cell", visit.scenario().site())),
                Replans.FIRST_ANSWER);
        visit.redirect(visit.base() + "/replan/" + run.id());
    }

    private void remove(Visit visit) {
        scenarios.edit(
                visit.stored().id(),
                visit.form().version(),
                visit.author(),
                Changes.pin(visit.scenario().site(), visit.form().exact("pinned"), null));
        visit.redirect(visit.base() + "/pins");
    }
}
