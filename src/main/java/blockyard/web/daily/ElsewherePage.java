package blockyard.web.daily;

import static java.util.Objects.requireNonNull;

import blockyard.record.Logbook;
import blockyard.record.Ticks;
import blockyard.record.WorkOrder;
import blockyard.service.daily.TickReceiver;
import blockyard.service.daily.Workdays;
import blockyard.web.Visit;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Place;
import blockyard.yard.PlacementRule;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Choosing where a block really went: the yard, which way round it stands, and its cell. */
final class ElsewherePage {
    private final Workdays workdays;
    private final TickReceiver receiver;

    ElsewherePage(Workdays workdays, TickReceiver receiver) {
        this.workdays = workdays;
        this.receiver = receiver;
    }

    void show(Visit visit, Logbook logbook, WorkOrder order) {
        Block block = logbook.scenario().block(order.planned().block());
        Place planned = Optional.ofNullable(order.planned().target())
                .orElseGet(() -> requireNonNull(order.planned().source()));
        List<Yard> yards = logbook.scenario().site().yards().stream()
                .filter(yard -> !PlacementRule.spans(block, yard).isEmpty())
                .toList();
        Yard yard = yards.stream()
                .filter(each -> each.name().equals(visit.form().exact("in")))
                .findFirst()
                .orElse(logbook.scenario().site().yard(planned.yard()));
        List<Span> spans = PlacementRule.spans(block, yard);
        Span span = spans.stream()
                .filter(each -> each.toString().equals(visit.form().text("span")))
                .findFirst()
                .orElse(spans.isEmpty() || spans.contains(planned.span()) ? planned.span() : spans.get(0));
        Map<Cell, Place> offered = new Ticks(logbook)
                .alternatives(order, yard, span).stream().collect(Collectors.toMap(Place::cell, place -> place));
        WorkOrderView orders = new WorkOrderView(workdays, visit, logbook, logbook.today(), "");
        visit.render(
                "daily/elsewhere",
                Map.of(
                        "line",
                        orders.lines().get(order.number() - 1),
                        "undos",
                        receiver.undos(visit.stored().id()),
                        "address",
                        TodayChoice.of(visit).on(visit, "/today/elsewhere").with("move", order.id()),
                        "today",
                        TodayPage.address(visit),
                        "yards",
                        yards,
                        "yard",
                        yard,
                        "spans",
                        spans,
                        "span",
                        span,
                        "grid",
                        orders.grid(yard),
                        "offered",
                        offered));
    }
}
