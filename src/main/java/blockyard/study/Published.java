package blockyard.study;

import blockyard.scheduling.catalog.Planners;
import java.util.List;

/**
 * The figures printed in C. Park and J. Seo (2009), "On the Assembly Block Storage Location Assignment Problem". They
 * come from the authors' own schedules, and are only ever shown beside ours.
 */
final class Published {
    // Table 1: by sides (one, two, four), load and schedule.
    private static final double[][][] ROLLING_MODEL = {
        {{0, 0}, {9, 3}, {42, 37}}, {{0, 0}, {0, 0}, {12, 9}}, {{0, 0}, {0, 0}, {8, 2}}
    };
    private static final double[][][] ROLLING_HEURISTIC = {
        {{0, 0}, {8, 7}, {45, 26}}, {{0, 0}, {0, 0}, {4, 4}}, {{0, 0}, {0, 0}, {2, 0}}
    };
    private static final double[][] ROLLING_MOVES = {{167, 182}, {198, 204}, {227, 213}};

    // Table 2: by sides and schedule.
    private static final double[][] EXACT_MODEL = {{28, 16}, {5, 9}, {6, 3}};
    private static final double[][] EXACT_HEURISTIC = {{11, 13}, {1, 2}, {1, 1}};

    // Table 3: by sides and load.
    private static final double[][] LAYOUT_5_BY_20 = {{0, 0.4, 38.4}, {0, 0, 1.6}, {0, 0, 0.6}};
    private static final double[][] LAYOUT_10_BY_10 = {{51.6, 301.8, 602.2}, {0, 18.6, 136}, {0, 2, 46.2}};

    // Table 4: by load and share moved.
    private static final double[][] RESULTING_LOAD = {
        {70.43, 74.38, 76.03}, {80.86, 84.47, 88.15}, {90.54, 94.14, 96.35}
    };
    private static final double[][] LARGEST_OVERFLOW = {{0, 0, 5}, {0, 2, 7}, {5, 10, 12}};
    private static final double[][] MEAN_OVERFLOW = {{0, 0, 0.02}, {0, 0.05, 0.16}, {0.15, 0.87, 1.67}};

    private Published() {}

    static List<Double> figures(Setting setting, String planner, Measure measure) {
        int load = PaperCases.LOADS.indexOf(setting.load());
        if (load < 0) {
            return List.of();
        }
        int sides = setting.open().size() / 2;
        boolean model = measure == Measure.OBJECTIVE;
        boolean heuristic = measure == Measure.OBSTRUCTIVE && planner.equals(Planners.BASELINE);
        return switch (setting.topic()) {
            case ROLLING ->
                measure == Measure.MOVES
                        ? both(ROLLING_MOVES[load])
                        : model || heuristic
                                ? both((model ? ROLLING_MODEL : ROLLING_HEURISTIC)[sides][load])
                                : List.of();
            case EXACT -> model || heuristic ? both((model ? EXACT_MODEL : EXACT_HEURISTIC)[sides]) : List.of();
            case LAYOUT -> measure == Measure.OBSTRUCTIVE ? layout(setting.size(), sides, load) : List.of();
            case INSTABILITY -> setting.moved() > 0 ? instability(measure, load, setting.moved() / 10 - 1) : List.of();
            case TODAY, SIDE, SHAPE, SIZE, WITHOUT, STRAIGHT, TURNING -> List.of();
        };
    }

    private static List<Double> both(double[] schedules) {
        return List.of(schedules[0], schedules[1]);
    }

    private static List<Double> layout(String size, int sides, int load) {
        return switch (size) {
            case "5×20" -> List.of(LAYOUT_5_BY_20[sides][load]);
            case "10×10" -> List.of(LAYOUT_10_BY_10[sides][load]);
            default -> List.of();
        };
    }

    private static List<Double> instability(Measure measure, int load, int moved) {
        return switch (measure) {
            case LOAD -> List.of(RESULTING_LOAD[load][moved]);
            case LARGEST_OVERFLOW -> List.of(LARGEST_OVERFLOW[load][moved]);
            case MEAN_OVERFLOW -> List.of(MEAN_OVERFLOW[load][moved]);
            default -> List.of();
        };
    }
}
