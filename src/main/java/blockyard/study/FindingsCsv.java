package blockyard.study;

import blockyard.yard.Side;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.stream.Collectors;

/** Findings as CSV, a line for each measure of each case. No field holds users' text or needs quoting. */
public final class FindingsCsv {
    public static final String HEADER = "topic,rows,columns,open,limited_reach,load,moved,planner,"
            + "measure,replications,mean,deviation,least,most,published\n";

    private FindingsCsv() {}

    public static String lines(Finding finding) {
        return finding.figures().keySet().stream()
                .map(measure -> line(finding, measure) + "\n")
                .collect(Collectors.joining());
    }

    private static String line(Finding finding, Measure measure) {
        Setting setting = finding.setting();
        Spread spread = finding.figure(measure);
        return String.join(
                ",",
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
                finding.published(measure).stream().map(FindingsCsv::number).collect(Collectors.joining(" and ")));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
