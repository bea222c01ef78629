package blockyard.yard;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The names that staff read on the blocks. A block that comes back for another stay has a number behind its id, as in
 * "B12P (2)", which is painted on no block. The number is shown only where two stays of one name share a day.
 */
public final class BlockNames {
    private static final Pattern STAY_NUMBER = Pattern.compile("(?<=\\S) \\(\\d+\\)$");

    /** Only the ids that are shown shorter. */
    private final Map<String, String> shortened = new HashMap<>();

    /** Reads the whole schedule, so keep it for a page or a file. */
    public BlockNames(Scenario scenario) {
        Map<String, List<Block>> stays =
                scenario.blocks().stream().collect(Collectors.groupingBy(block -> painted(block.id())));
        stays.forEach((name, ofName) -> {
            if (ofName.size() > 1 || !ofName.get(0).id().equals(name)) {
                shortenThoseApart(name, ofName.stream().map(scenario::asWorked).toList());
            }
        });
    }

    /** An id without the number of its stay. */
    public static String painted(String id) {
        return id.endsWith(")") ? STAY_NUMBER.matcher(id).replaceFirst("") : id;
    }

    /** The id for a further stay of a block. */
    public static String ofStay(String name, int number) {
        String suffix = " (" + number + ")";
        return name.substring(0, Math.min(name.length(), Limits.NAME - suffix.length())) + suffix;
    }

    /** What to call a block on a map, in a work order, or wherever else the day is known. */
    public String of(String id) {
        return shortened.getOrDefault(id, id);
    }

    private void shortenThoseApart(String name, Collection<Block> stays) {
        List<Block> byArrival =
                stays.stream().sorted(Comparator.comparingInt(Block::arrive)).toList();
        int lastDeparture = -1;
        for (int index = 0; index < byArrival.size(); index++) {
            Block stay = byArrival.get(index);
            boolean beforeNext = index + 1 == byArrival.size()
                    || stay.depart() < byArrival.get(index + 1).arrive();
            if (lastDeparture < stay.arrive() && beforeNext) {
                shortened.put(stay.id(), name);
            }
            lastDeparture = Math.max(lastDeparture, stay.depart());
        }
    }
}
