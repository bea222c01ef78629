package blockyard.yard;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One stay of a hull block. It needs a place at the end of each period from {@code arrive} up to, but not including,
 * {@code depart}.
 *
 * @param arrive 0 for a block that is in a yard before period 1
 * @param start where such a block stands
 * @param pin the cell that staff have fixed it to: it ends every period of its stay there, either way round
 * @param note free text, such as a lot number from the yard's own system
 * @param openEnded no departure is known yet, so {@code depart} is only the end of the schedule
 */
public record Block(
        String id,
        int arrive,
        int depart,
        @Nullable Place start,
        @Nullable Cell pin,
        String note,
        boolean openEnded,
        Particulars particulars) {

    public Block {
        Refusal.unless(!id.isBlank(), "yard.refused.noId");
        if (id.length() > Limits.NAME) {
            throw new Refusal("yard.refused.longId", id.substring(0, 20), Limits.NAME);
        }
        Refusal.unless(note.length() <= Limits.NOTE, "yard.refused.longNote", id, Limits.NOTE);
        Refusal.unless(start == null || arrive == 0, "yard.refused.standsAndArrives", id);
        Refusal.unless((start != null || arrive >= 1) && depart >= 1, "yard.refused.beforeStart", id);
        Refusal.unless(depart >= arrive, "yard.refused.leavesFirst", id);
        Refusal.unless(depart <= Limits.PERIODS, "yard.refused.farOff", id, depart, Limits.PERIODS);
    }

    /** A block of which only the stay is known. To change a block, use the methods below: they keep the rest. */
    public Block(
            String id, int arrive, int depart, @Nullable Cell at, @Nullable Cell pin, String note, boolean openEnded) {
        this(id, arrive, depart, at == null ? null : Place.of(at), pin, note, openEnded, Particulars.NONE);
    }

    public static Block arriving(String id, int arrive, int depart) {
        return new Block(id, arrive, depart, null, null, "", false);
    }

    public static Block standing(String id, Cell at, int depart) {
        return new Block(id, 0, depart, at, null, "", false);
    }

    /** The same block with other dates. Setting the departure makes it a known one. */
    public Block staying(int newArrive, int newDepart) {
        return new Block(id, newArrive, newDepart, start, pin, note, openEnded && newDepart == depart, particulars);
    }

    /** The same block, to come in from outside. */
    public Block arrivingIn(int newArrive) {
        return new Block(id, newArrive, depart, null, pin, note, openEnded, particulars);
    }

    /** The same block, in the yard from the start. */
    public Block standingAt(Place place) {
        return new Block(id, 0, depart, place, pin, note, openEnded, particulars);
    }

    /** The same block with no known departure, taken to stay until the given period. */
    public Block openEndedUntil(int end) {
        return new Block(id, arrive, end, start, pin, note, true, particulars);
    }

    public Block with(Particulars newParticulars) {
        return new Block(id, arrive, depart, start, pin, note, openEnded, newParticulars);
    }

    public Block between(@Nullable String origin, @Nullable String destination) {
        return with(new Particulars(particulars.size(), particulars.weight(), origin, destination, yards()));
    }

    /** The north-west cell of where it stands before period 1. */
    public @Nullable Cell at() {
        return start == null ? null : start.cell();
    }

    public List<String> yards() {
        return particulars.yards();
    }

    /** Its weight, or 0 if that is not known. */
    public double tonnes() {
        return particulars.weight() == null ? 0 : particulars.weight();
    }

    public @Nullable String origin() {
        return particulars.origin();
    }

    public @Nullable String destination() {
        return particulars.destination();
    }

    public Block pinnedTo(@Nullable Cell cell) {
        return new Block(id, arrive, depart, start, cell, note, openEnded, particulars);
    }

    /** It leaves in the period it arrives in, so it gets no cell and no move. */
    public boolean passesThrough() {
        return arrive == depart;
    }

    public boolean needsCellAfter(int period) {
        return arrive <= period && period < depart;
    }
}
