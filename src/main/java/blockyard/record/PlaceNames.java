package blockyard.record;

import blockyard.yard.Cell;
import blockyard.yard.Place;
import blockyard.yard.Site;

/** What staff call the place of a block. */
public final class PlaceNames {
    private PlaceNames() {}

    /** Its lot or, for a large block, two opposite corners, which tell which way round it stands: "Y1 C7–D7". */
    public static String of(Site site, Place place) {
        String first = site.lot(place.cell());
        if (place.span().area() == 1) {
            return first;
        }
        Cell last = place.cell().plus(place.span().rows() - 1, place.span().columns() - 1);
        return first + "–" + site.find(place.yard()).map(yard -> yard.lot(last)).orElse(last.name());
    }
}
