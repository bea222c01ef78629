package blockyard.web.plan;

import blockyard.record.Timeline;
import blockyard.web.map.MoveLine;
import blockyard.yard.Block;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The yard of a plan that is shown.
 *
 * @param yard null for the overview, which only a site of several yards has
 */
record YardChoice(Timeline timeline, @Nullable Yard yard) {
    static YardChoice named(Timeline timeline, String name) {
        Site site = timeline.scenario().site();
        return new YardChoice(timeline, site.severalYards() ? site.find(name).orElse(null) : site.onlyYard());
    }

    boolean shows(MoveLine line) {
        return yard == null || line.touches(yard);
    }

    /** The same yard if the move touches it, or else the move's own. */
    YardChoice forMove(MoveLine line) {
        return yard != null && line.touches(yard) ? this : at(placeOf(line.move()));
    }

    /** The yard that a block stands in at the end of a period, or else the first that it has, if any. */
    YardChoice forBlock(Block block, int period) {
        Place place = block.start();
        for (Move move : timeline.movesOf(block)) {
            if (place == null || move.period() <= period) {
                place = placeOf(move);
            }
        }
        return place == null ? this : at(place);
    }

    /** Empty where the address needs no yard. */
    String inAddress() {
        return yard != null && timeline.scenario().site().severalYards() ? yard.name() : "";
    }

    private YardChoice at(Place place) {
        return named(timeline, place.yard());
    }

    /** Where a move ends, unless that is outside the yards. */
    private static Place placeOf(Move move) {
        return Objects.requireNonNull(move.target() != null ? move.target() : move.source());
    }
}
