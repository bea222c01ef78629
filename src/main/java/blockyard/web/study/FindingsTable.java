package blockyard.web.study;

import blockyard.study.Finding;
import blockyard.study.Measure;
import blockyard.study.Spread;
import blockyard.yard.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A row for each case. Where the paper prints a measure, its figures get a column beside ours. */
public record FindingsTable(List<Column> columns, List<Row> rows) {
    public record Column(Measure measure, boolean published) {
        public Message heading() {
            return Message.of(published ? "study.published" : "study.measure." + measure.key());
        }
    }

    public record Row(Message label, Finding finding) {
        public Message cell(Column column) {
            if (column.published()) {
                return Message.of(
                        "web.plain",
                        finding.published(column.measure()).stream()
                                .map(figure -> Message.of("study.figure", figure))
                                .toList());
            }
            Spread spread = finding.figures().get(column.measure());
            if (spread == null) {
                return Message.of("web.plain", "");
            }
            String pattern = spread.values().size() == 1 ? "study.figure" : "study.spread";
            return Message.of(pattern, spread.mean(), spread.deviation());
        }
    }

    static FindingsTable of(List<Finding> findings, Function<Finding, Message> label, Measure... measures) {
        List<Column> columns = new ArrayList<>();
        for (Measure measure : measures) {
            columns.add(new Column(measure, false));
            if (findings.stream()
                    .anyMatch(finding -> !finding.published(measure).isEmpty())) {
                columns.add(new Column(measure, true));
            }
        }
        return new FindingsTable(
                columns,
                findings.stream()
                        .map(finding -> new Row(label.apply(finding), finding))
                        .toList());
    }
}
