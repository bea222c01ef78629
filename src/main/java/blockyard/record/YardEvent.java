package blockyard.record;

import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.YardState;
import org.jspecify.annotations.Nullable;

/** Something that has really happened to a block. */
public sealed interface YardEvent {
    String block();

    /** Where it left the block: nowhere, if that is outside or on the road. */
    @Nullable
    Cell cell();

    /** Brings a state up to date with it. */
    void enterIn(YardState state);

    /**
     * A move that the crew has ticked off.
     *
     * @param plan the version of the work plan that ordered it
     * @param made differs from {@code planned} if the block was put somewhere else
     */
    record Done(int plan, Move planned, Move made) implements YardEvent {
        @Override
        public String block() {
            return made.block();
        }

        @Override
        public @Nullable Cell cell() {
            return made.to();
        }

        @Override
        public void enterIn(YardState state) {
            state.follow(made);
        }
    }

    /** The block was found in another place than the record had. A block recorded in that cell takes its old one. */
    record Correction(String block, @Nullable Place place) implements YardEvent {
        @Override
        public @Nullable Cell cell() {
            return place == null ? null : place.cell();
        }

        @Override
        public void enterIn(YardState state) {
            Place old = state.placeOf(block);
            state.remove(block);
            if (place != null) {
                String other = state.blockAt(place.cell());
                if (other != null && old != null) {
                    state.place(other, old);
                }
                state.place(block, place);
            }
        }
    }
}
