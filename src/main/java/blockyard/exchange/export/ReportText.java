package blockyard.exchange.export;

import java.util.List;

/**
 * A report in one language, as both its page and its sheet show it.
 *
 * @param summary the answer in one sentence
 */
public record ReportText(String title, String summary, List<Section> sections) {
    /**
     * One table.
     *
     * @param rows each value is text, a whole number, a number with one decimal, a date or a {@link Share}
     * @param note how the figures come about; may be empty
     */
    public record Section(String title, List<String> header, List<List<Object>> rows, String note) {}

    public record Share(int percent) {
        public static Share of(double part, int whole) {
            return new Share(whole == 0 ? 0 : (int) Math.round(100 * part / whole));
        }
    }
}
