package blockyard.web.study;

import blockyard.yard.Message;
import java.util.List;

/**
 * One question of a study with its answer: in sentences, in charts and in a table.
 *
 * @param answer empty until the cases that it rests on have been run
 * @param caption what the bars measure
 */
public record Section(
        Message question, List<Message> answer, Message caption, List<BarChart> charts, FindingsTable table) {
    public boolean showsSpread() {
        return charts.stream().flatMap(chart -> chart.bars().stream()).anyMatch(BarChart.Bar::varies);
    }

    public boolean showsPublished() {
        return charts.stream()
                .flatMap(chart -> chart.bars().stream())
                .anyMatch(bar -> !bar.published().isEmpty());
    }
}
