package blockyard.exchange.schedule;

import blockyard.yard.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The findings of one kind, in the order of their rows. One about the file as a whole is a group of its own. */
public record FindingGroup(List<Finding> findings) {
    /** Those that stop the whole file come first, then the most frequent. */
    static List<FindingGroup> ofProblems(List<Finding> problems) {
        return sorted(
                problems,
                Comparator.comparing((FindingGroup group) -> group.first().row() > 0)
                        .thenComparing(group -> -group.findings().size()));
    }

    static List<FindingGroup> ofNotices(List<Finding> notices) {
        return sorted(
                notices, Comparator.comparing(group -> Notice.of(group.first().text())));
    }

    public Finding first() {
        return findings.get(0);
    }

    public long rows() {
        return findings.stream().mapToInt(Finding::row).distinct().count();
    }

    /** What all its rows have in common. */
    public Message title() {
        String key = first().text().key();
        return Message.of("import.kind." + key.substring(key.lastIndexOf('.') + 1));
    }

    private static List<FindingGroup> sorted(List<Finding> findings, Comparator<FindingGroup> worstFirst) {
        Map<Object, List<Finding>> byKind = new LinkedHashMap<>();
        findings.forEach(finding -> byKind.computeIfAbsent(
                        finding.row() == 0 ? finding : finding.text().key(), kind -> new ArrayList<>())
                .add(finding));
        return byKind.values().stream()
                .map(FindingGroup::new)
                .sorted(worstFirst)
                .toList();
    }
}
