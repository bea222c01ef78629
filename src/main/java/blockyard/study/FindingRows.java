package blockyard.study;

import blockyard.yard.Side;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Findings as the rows of a CSV file: one for each measure of each case. */
public final class FindingRows {
    private static final List<String> HEADER = List.of(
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

    /** On a site, a last column names the yard that was asked about. */
    public static List<String> header(boolean onSite) {
        return onSite ? withLast(HEADER, "yard") : HEADER;
    }

    public static List<List<String>> of(Finding finding) {
        return finding.figures().keySet().stream()
                .map(measure -> row(finding, measure))
                .map(row -> finding.setting().site() == null
                        ? row
                        : withLast(row, finding.setting().yard()))
                .toList();
    }

    private static List<String> row(Finding finding, Measure measure) {
        Setting setting = finding.setting();
        Spread spread = finding.figure(measure);
        return List.of(
                setting.topic().name().toLowerCase(Locale.ROOT),
                unlessZero(setting.rows()),
                unlessZero(setting.columns()),
                setting.open().stream().map(Side::name).collect(Collectors.joining()),
                String.valueOf(setting.limitedReach()),
                unlessZero(setting.load()),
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

    private static List<String> withLast(List<String> row, String last) {
        return Stream.concat(row.stream(), Stream.of(last)).toList();
    }

    private static String unlessZero(int value) {
        return value == 0 ? "" : number(value);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
