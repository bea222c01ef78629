package blockyard.web.begin;

import blockyard.exchange.schedule.PositionList;
import blockyard.record.PlaceNames;
import blockyard.record.Stocktake;
import blockyard.record.saved.Role;
import blockyard.service.Stocktakes;
import blockyard.web.Query;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.UploadedFiles;
import blockyard.web.Visit;
import blockyard.web.daily.QrCode;
import blockyard.web.files.ReadingTurns;
import blockyard.web.site.MeasureFields;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import blockyard.yard.Site;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is known of the present blocks, the ways to find the rest, and the step that makes today the first day. */
public final class BeginPage implements Resource {
    /** A yard to walk round, with the number of blocks found in it. */
    public record YardLine(String name, long blocks, Query walk) {}

    /** A block that was found although the schedule does not have it in a yard today. */
    public record Surprise(String place, Message reason, Query walk) {}

    private static final int MOST_LISTED = 300;

    private final Stocktakes stocktakes;

    private final ReadingTurns turns;

    public BeginPage(Stocktakes stocktakes, ReadingTurns turns) {
        this.turns = turns;
        this.stocktakes = stocktakes;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.EDIT)
                .get("/begin", this::show)
                .post("/begin/list", visit -> turns.take(() -> takeList(visit)), this::show)
                .post("/begin/apply", this::begin, this::show);
    }

    private void show(Visit visit) {
        show(visit, new HashMap<>());
    }

    private void show(Visit visit, Map<String, Object> model) {
        Stocktake stocktake = stocktakes.of(visit.stored(), visit.today());
        Site site = visit.scenario().site();
        stocktakes.obstacle(visit.stored(), visit.today()).ifPresent(reason -> model.put("obstacle", reason));
        QrCode.of(visit.absolute(visit.base() + "/begin")).ifPresent(code -> model.put("code", code));
        model.put("stocktake", stocktake);
        model.put("missing", stocktake.missing());
        model.put("mostListed", MOST_LISTED);
        model.put("example", site.lot(site.yards().get(0).cell(0)));
        model.put(
                "yards",
                site.yards().stream()
                        .map(yard -> new YardLine(
                                yard.name(),
                                stocktake.places().values().stream()
                                        .filter(yard::contains)
                                        .count(),
                                WalkPage.address(visit, yard.name())))
                        .toList());
        model.put(
                "surprises",
                stocktake.places().entrySet().stream()
                        .flatMap(found -> stocktake.surprise(found.getKey()).stream()
                                .map(reason -> new Surprise(
                                        PlaceNames.of(site, found.getValue()),
                                        reason,
                                        WalkPage.address(visit, found.getValue().cell()))))
                        .limit(MOST_LISTED)
                        .toList());
        visit.render("begin/page", model);
    }

    /** Sending a list again changes nothing, so one with remarks is answered in place, beside its text. */
    private void takeList(Visit visit) {
        List<PositionList.Item> items = MeasureFields.beside(
                "list", () -> PositionList.read(content(visit), visit.scenario().site()));
        Stocktakes.ListOutcome outcome = stocktakes.enter(
                visit.stored().id(), visit.today(), items, visit.form().has("unexpected"));
        if (outcome.faults().isEmpty() && outcome.guesses().isEmpty()) {
            visit.redirect(visit.base() + "/begin");
        } else {
            show(visit, new HashMap<>(Map.of("outcome", outcome)));
        }
    }

    /** In lines that were typed, the first space divides the block from its lot. */
    private static byte[] content(Visit visit) {
        Optional<byte[]> file = UploadedFiles.of(visit).map(UploadedFiles::content);
        Refusal.unless(file.isPresent() || visit.form().has("list"), "begin.refused.noList");
        String text = visit.form().exact("list");
        return file.orElseGet(() -> (text.matches("[^\\t,;|]*") ? text.replaceAll("(?m)^ *+(\\S++) +", "$1\t") : text)
                .getBytes(StandardCharsets.UTF_8));
    }

    private void begin(Visit visit) {
        stocktakes.begin(
                visit.stored().id(), visit.today(), visit.form().text("missing").equals("drop"), visit.author());
        visit.redirect(visit.base());
    }
}
