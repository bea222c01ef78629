package blockyard.study;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What one planner did in one case of a study. */
public record Finding(Setting setting, String planner, Map<Measure, Spread> figures) {
    public Finding {
        figures = Collections.unmodifiableMap(new EnumMap<>(figures));
    }

    public Spread figure(Measure measure) {
        return Objects.requireNonNull(figures.get(measure), measure.key());
    }

    /** The figures that Park and Seo (2009) print for this case, if any. */
    public List<Double> published(Measure measure) {
        return Published.figures(setting, planner, measure);
    }
}
