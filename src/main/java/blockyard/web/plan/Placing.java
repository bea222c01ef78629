package blockyard.web.plan;

import blockyard.record.PlaceNames;
import blockyard.service.daily.PinCosts;
import blockyard.web.Visit;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Site;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The choice of another place for the picked block: to pin it there, or to record that it stands there already.
 *
 * @param best the cheapest places for a pin
 * @param lot the chosen cell, once there is one
 * @param spans the ways round that the block can stand in that cell
 * @param offer what a pin there costs
 * @param objection why there can be none
 */
public record Placing(
        boolean correcting,
        List<Priced> best,
        @Nullable String lot,
        List<Span> spans,
        @Nullable Priced offer,
        @Nullable Message objection) {

    static final String PIN = "pin";
    static final String CORRECT = "correct";

    public record Priced(Place place, String name, CostWords cost) {
        static Priced of(PinCosts.Offer offer, Site site) {
            return new Priced(offer.place(), PlaceNames.of(site, offer.place()), new CostWords(offer.change()));
        }
    }

    /** Empty unless the address asks for it and the block allows it. */
    static Optional<Placing> of(Visit visit, DayView day, BlockPanel picked, PinCosts costs) {
        Site site = visit.scenario().site();
        Cell cell = day.cell();
        String lot = cell == null ? null : site.lot(cell);
        List<Span> spans = cell == null ? List.of() : picked.spans(cell);
        if (day.action().equals(CORRECT) && picked.correctable()) {
            return Optional.of(new Placing(true, List.of(), lot, spans, null, null));
        }
        if (!day.action().equals(PIN) || !picked.pinnable()) {
            return Optional.empty();
        }
        String id = picked.block().id();
        List<Yard> yards =
                day.yard() == null ? site.yards() : List.of(site.yard(day.yard().name()));
        List<Priced> best = costs.best(visit.stored(), id, yards).stream()
                .map(offer -> Priced.of(offer, site))
                .toList();
        try {
            Priced offer = cell == null ? null : Priced.of(costs.of(visit.stored(), id, cell), site);
            return Optional.of(new Placing(false, best, lot, spans, offer, null));
        } catch (Refusal impossible) {
            return Optional.of(new Placing(false, best, lot, spans, null, impossible.reason()));
        }
    }
}
