package blockyard.service.daily;

import blockyard.record.Conflict;
import blockyard.record.Logbook;
import blockyard.record.Ticks;
import blockyard.record.WorkOrder;
import blockyard.service.Scenarios;
import blockyard.store.Database;
import blockyard.store.TickReceiptStore;
import blockyard.yard.Cell;
import blockyard.yard.Refusal;
import blockyard.yard.Span;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Takes ticks and undos that may come late or more than once, as from a phone with a poor signal. Each has its effect
 * once at most, and none reverses what somebody did after the sender last saw the move.
 */
public final class TickReceiver {
    public static final int ID_LENGTH = 64;

    /**
     * A tick or an undo.
     *
     * @param id chosen by the sender, and the same each time that it is sent
     * @param seen what the sender's page showed, if that is known
     */
    public record Request(
            String move, String author, String id, @Nullable Seen seen) {
        public Request {
            Refusal.unless(id.length() <= ID_LENGTH, "daily.refused.longReceipt", ID_LENGTH);
            id = id.isEmpty() ? UUID.randomUUID().toString() : id;
        }
    }

    /** The open day, and how often the move had been undone. */
    public record Seen(int period, int undos) {}

    private final Scenarios scenarios;
    private final TickReceiptStore receipts;
    private final Workdays workdays;

    public TickReceiver(Database database, Scenarios scenarios, Workdays workdays) {
        this.scenarios = scenarios;
        this.receipts = new TickReceiptStore(database);
        this.workdays = workdays;
    }

    /** How often each of today's moves has been undone. */
    public Map<String, Integer> undos(long id) {
        return receipts.undos(id);
    }

    /** Returns only if the move stands as done. */
    public void tick(long id, Request request, @Nullable Cell elsewhere, @Nullable Span span) {
        scenarios.change(id, change -> {
            Logbook logbook = workdays.logbook(id);
            Seen seen = request.seen();
            if (seen != null && seen.period() < logbook.today()) {
                boolean recorded = made(id, logbook, seen.period(), request.move())
                        .filter(order -> elsewhere == null || order.endsAt(elsewhere, span))
                        .isPresent();
                require(recorded, "daily.refused.dayClosed");
            } else if (receipts.has(id, request.id())) {
                require(made(id, logbook, logbook.today(), request.move()).isPresent(), "daily.refused.undoneSince");
            } else {
                require(!undoneSince(id, request) || done(logbook, request), "daily.refused.undoneSince");
                workdays.tick(change, request.move(), elsewhere, span, request.author());
                change.write(() -> receipts.add(id, request.id(), logbook.today(), request.move(), false));
            }
            return logbook;
        });
    }

    public void undo(long id, Request request) {
        scenarios.change(id, change -> {
            Logbook logbook = workdays.logbook(id);
            Seen seen = request.seen();
            if (seen != null && seen.period() < logbook.today()) {
                require(made(id, logbook, seen.period(), request.move()).isEmpty(), "daily.refused.dayClosed");
            } else if (!receipts.has(id, request.id())) {
                boolean done =
                        made(id, logbook, logbook.today(), request.move()).isPresent();
                require(!done || !undoneSince(id, request), "daily.refused.tickedSince");
                workdays.undo(change, request.move(), request.author());
                change.write(() -> receipts.add(id, request.id(), logbook.today(), request.move(), done));
            }
            return logbook;
        });
    }

    private Optional<WorkOrder> made(long id, Logbook logbook, int period, String move) {
        return workdays.orders(id, logbook, period).stream()
                .filter(order -> order.done() && order.id().equals(move))
                .findFirst();
    }

    private boolean undoneSince(long id, Request request) {
        Seen seen = request.seen();
        return seen != null && undos(id).getOrDefault(request.move(), 0) > seen.undos();
    }

    private static boolean done(Logbook logbook, Request request) {
        return new Ticks(logbook).order(request.move()).done();
    }

    private static void require(boolean fits, String reason) {
        if (!fits) {
            throw new Conflict(reason);
        }
    }
}
