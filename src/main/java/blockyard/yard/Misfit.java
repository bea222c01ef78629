package blockyard.yard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** A block that no transporter can carry, or that has yet to come and that no yard can take. */
public record Misfit(Block block, Message reason) {
    /** Yards that are named in one reason. */
    private static final int NAMED = 6;

    /** In schedule order. */
    public static List<Misfit> in(Scenario scenario) {
        if (scenario.format() == 1) {
            return List.of();
        }
        Map<List<Object>, Boolean> room = new HashMap<>();
        BiPredicate<Yard, Span> hasRoom = (yard, span) -> room.computeIfAbsent(
                List.of(yard.name(), span),
                any -> yard.usablePlaces(span).findAny().isPresent());
        List<Yard> yards = scenario.site().yards();
        Fleet fleet = scenario.site().fleet();
        List<Misfit> misfits = new ArrayList<>();
        for (Block block : scenario.asWorked().blocks()) {
            if (block.passesThrough()) {
                continue;
            }
            if (!fleet.carries(block)) {
                misfits.add(new Misfit(block, Message.of("fleet.misfit", described(block), fleet.greatestCapacity())));
            } else if (block.at() == null
                    && yards.stream()
                            .noneMatch(yard -> PlacementRule.spans(block, yard).stream()
                                    .anyMatch(span -> hasRoom.test(yard, span)))) {
                misfits.add(new Misfit(block, reason(block, yards)));
            }
        }
        return misfits;
    }

    /** Refuses a scenario that has any, and names the first. */
    public static void requireNone(Scenario scenario) {
        List<Misfit> misfits = in(scenario);
        if (!misfits.isEmpty()) {
            List<String> others = misfits.stream()
                    .skip(1)
                    .limit(NAMED)
                    .map(misfit -> misfit.block().id())
                    .toList();
            Message first = misfits.get(0).reason();
            throw new Refusal(
                    others.isEmpty() ? first : Message.of("yard.misfit.more", first, misfits.size() - 1, others));
        }
    }

    private static Message reason(Block block, List<Yard> yards) {
        Map<Message, List<String>> byCause = new LinkedHashMap<>();
        for (Yard yard : yards) {
            Message cause = PlacementRule.broken(block, yard)
                    .map(PlacementRule::reason)
                    .orElse(Message.of("yard.misfit.noWay"));
            byCause.computeIfAbsent(cause, any -> new ArrayList<>()).add(yard.name());
        }
        List<Message> causes = new ArrayList<>();
        byCause.forEach((cause, names) ->
                causes.add(byCause.size() == 1 ? cause : Message.of("yard.misfit.in", cause, shortened(names))));
        return Message.of("yard.misfit.block", described(block), causes);
    }

    private static List<String> shortened(List<String> names) {
        return names.size() <= NAMED
                ? names
                : Stream.concat(names.stream().limit(NAMED), Stream.of("…")).toList();
    }

    private static Message described(Block block) {
        Particulars particulars = block.particulars();
        List<Message> facts = new ArrayList<>();
        if (particulars.size() != null) {
            facts.add(Message.of(
                    "yard.metresByMetres",
                    particulars.size().length(),
                    particulars.size().width()));
        }
        if (particulars.weight() != null) {
            facts.add(Message.of("yard.tonnes", particulars.weight()));
        }
        return facts.isEmpty()
                ? Message.of("yard.misfit.plain", block.id())
                : Message.of("yard.misfit.described", block.id(), facts);
    }
}
