package blockyard.record;

import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.YardState;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something that has really happened to a block. */
public sealed interface YardEvent {
    String block();

    /** The places that it took the block from or to, as far as it names them. */
    List<Place> places();

    YardEvent renamed(YardRenames renames);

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
        public List<Place> places() {
            return Stream.of(made.source(), made.target())
                    .filter(Objects::nonNull)
                    .toList();
        }

        @Override
        public YardEvent renamed(YardRenames renames) {
            return new Done(plan, renames.apply(planned), renames.apply(made));
        }

        @Override
        public void enterIn(YardState state) {
            state.follow(made);
        }
    }

    /** The block was found in another place than the record had. A block recorded there takes its old one. */
    record Correction(String block, @Nullable Place place) implements YardEvent {
        @Override
        public List<Place> places() {
            return Stream.ofNullable(place).toList();
        }

        @Override
        public YardEvent renamed(YardRenames renames) {
            return place == null ? this : new Correction(block, renames.apply(place));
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
