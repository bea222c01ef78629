package blockyard.yard;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * What may stand where. The referee, repair, the record and every planner ask these rules and no others. They bind
 * where a block is set down: one that already stands somewhere may stay.
 */
public enum PlacementRule {
    LISTED((block, yard) -> block.yards().isEmpty() || block.yards().contains(yard.name())),
    WEIGHT((block, yard) -> yard.maxWeight() == null || block.tonnes() <= yard.maxWeight()),
    SIZE((block, yard) -> !yard.spans(block).isEmpty());

    private static final List<PlacementRule> ALL = List.of(values());

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final BiPredicate<Block, Yard> holds;

    PlacementRule(BiPredicate<Block, Yard> holds) {
        this.holds = holds;
    }

    /** The rectangles that a block may be set down on in a yard. There are none if a rule keeps it out. */
    public static List<Span> spans(Block block, Yard yard) {
        return broken(block, yard).isEmpty() ? yard.spans(block) : List.of();
    }

    /** Whether a block may be set down in a place, which must lie wholly inside its yard. */
    public static boolean permit(Block block, Site site, Place place) {
        return site.find(place.yard())
                .filter(yard -> yard.contains(place) && spans(block, yard).contains(place.span()))
                .isPresent();
    }

    /** The first rule that keeps a block out of a yard. */
    public static Optional<PlacementRule> broken(Block block, Yard yard) {
        for (PlacementRule rule : ALL) {
            if (!rule.holds.test(block, yard)) {
                return Optional.of(rule);
            }
        }
        return Optional.empty();
    }

    /** Why a block that breaks this rule may not stand there, such as "it is too heavy". */
    public Message reason() {
        return Message.of("yard.rule." + name().toLowerCase(Locale.ROOT));
    }
}
