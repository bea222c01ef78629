package blockyard.web.study;

import blockyard.study.Finding;
import blockyard.study.Measure;
import blockyard.study.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Some of a study's findings, in the order of its cases. */
record Findings(List<Finding> list) {
    Findings where(Predicate<Setting> wanted) {
        return new Findings(
                list.stream().filter(finding -> wanted.test(finding.setting())).toList());
    }

    Findings about(Setting.Topic... topics) {
        return where(setting -> List.of(topics).contains(setting.topic()));
    }

    Findings by(String planner) {
        return new Findings(list.stream()
                .filter(finding -> finding.planner().equals(planner))
                .toList());
    }

    <K> Map<K, Findings> grouped(Function<Setting, K> key) {
        return list.stream()
                .collect(Collectors.groupingBy(
                        finding -> key.apply(finding.setting()),
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), Findings::new)));
    }

    /** The sum of the cases' means; for a single case, just its mean. */
    double total(Measure measure) {
        return list.stream()
                .mapToDouble(finding -> finding.figure(measure).mean())
                .sum();
    }
}
