package blockyard.exchange.schedule;

import blockyard.yard.Message;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a column can mean. A new kind of column takes a constant here, its headers in {@link HeaderTerms} and a label.
 * It is then detected, offered in the preview and by {@code --column}, and remembered. {@link ParticularsReader} reads
 * its values.
 */
public enum Field {
    BLOCK,
    SHIP,
    ARRIVAL(ListKind.STAYS),
    DEPARTURE(ListKind.STAYS),
    /** Replaces the arrival in the rows where it is filled in. */
    REVISED_ARRIVAL(ListKind.STAYS),
    REVISED_DEPARTURE(ListKind.STAYS),
    /** Days in the yard; counts where a row has no departure. */
    STAY(ListKind.STAYS),
    /** Where the block stands now. */
    CELL(ListKind.STAYS),
    /** The yard's own lot number. */
    LOT(ListKind.STAYS),
    PIN(ListKind.STAYS),
    /** The storage yard that a row belongs to. */
    YARD(ListKind.STAYS),
    /** The only yards that may take the block. */
    ALLOWED_YARDS(ListKind.STAYS),
    /** The rows and columns of cells that the block stands on now. */
    SPAN(ListKind.STAYS),
    NOTE(ListKind.STAYS),
    LENGTH,
    WIDTH,
    /** Length and width in one cell. */
    SIZE,
    WEIGHT,
    ORIGIN(ListKind.STAYS),
    DESTINATION(ListKind.STAYS),
    /** The first day of the schedule, which an export states if nothing moves on it. */
    START(ListKind.STAYS),
    PROCESS(ListKind.ACTIVITIES),
    SHOP(ListKind.ACTIVITIES),
    ACTIVITY_START(ListKind.ACTIVITIES),
    ACTIVITY_END(ListKind.ACTIVITIES),
    /** Replaces the activity's start in the rows where it is filled in. */
    ACTUAL_START(ListKind.ACTIVITIES),
    ACTUAL_END(ListKind.ACTIVITIES);

    private final @Nullable ListKind onlyIn;

    Field() {
        this.onlyIn = null;
    }

    Field(ListKind onlyIn) {
        this.onlyIn = onlyIn;
    }

    public static Optional<Field> withKey(String key) {
        return Stream.of(values())
                .filter(field -> field.key().equalsIgnoreCase(key))
                .findFirst();
    }

    /** The name in flags, forms and message keys. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The header that we write above such a column. */
    public Message label() {
        return Message.of("import.field." + key());
    }

    public boolean occursIn(ListKind kind) {
        return onlyIn == null || onlyIn == kind;
    }

    /** The field whose dates replace those of this one. */
    Optional<Field> revision() {
        return Optional.ofNullable(
                switch (this) {
                    case ARRIVAL -> REVISED_ARRIVAL;
                    case DEPARTURE -> REVISED_DEPARTURE;
                    case ACTIVITY_START -> ACTUAL_START;
                    case ACTIVITY_END -> ACTUAL_END;
                    default -> null;
                });
    }

    boolean isRevision() {
        return this == REVISED_ARRIVAL || this == REVISED_DEPARTURE || this == ACTUAL_START || this == ACTUAL_END;
    }

    public boolean isMeasure() {
        return this == LENGTH || this == WIDTH || this == SIZE || this == WEIGHT;
    }

    /** Whether it says more about a block than a plain yard needs to know. */
    public boolean isForSites() {
        return isMeasure() || this == ALLOWED_YARDS || this == SPAN || this == ORIGIN || this == DESTINATION;
    }

    boolean holdsDays() {
        return isRevision() || revision().isPresent();
    }
}
