package blockyard.study;

import blockyard.yard.Side;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Findings as the rows of a CSV file: one for each measure of each case. */
public final class FindingRows {
    public static final List<String> HEADER = List.of(
            "topic",
            "rows",
            "columns",
            "open",
            "limited_reach",
            "load",
            "moved",
            "planner",
            "measure",
            "replications",
            "mean",
            "deviation",
            "least",
            "most",
            "published");

    private FindingRows() {}

    public static List<List<String>> of(Finding finding) {
        return finding.figures().keySet().stream()
                .map(measure -> row(finding, measure))
                .toList();
    }

    private static List<String> row(Finding finding, Measure measure) {
        Setting setting = finding.setting();
        Spread spread = finding.figure(measure);
        return List.of(
                setting.topic().name().toLowerCase(Locale.ROOT),
                number(setting.rows()),
                number(setting.columns()),
                setting.open().stream().map(Side::name).collect(Collectors.joining()),
                String.valueOf(setting.limitedReach()),
                setting.load() == 0 ? "" : number(setting.load()),
                number(setting.moved()),
                finding.planner(),
                measure.key(),
                number(spread.values().size()),
                number(spread.mean()),
                number(spread.deviation()),
                number(spread.least()),
                number(spread.most()),
                finding.published(measure).stream().map(FindingRows::number).collect(Collectors.joining(" and ")));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
