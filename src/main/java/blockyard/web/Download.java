package blockyard.web;

import blockyard.yard.Message;
import io.javalin.http.Header;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;

/** The kinds of file that a visit can be answered with. */
public enum Download {
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CSV("text/csv; charset=utf-8"),
    JSON("application/json");

    private static final Pattern NOT_IN_FILE_NAMES = Pattern.compile("[\\\\/:*?\"<>|\\p{C}]");
    private static final Pattern NOT_PLAIN = Pattern.compile("[^\\w .()-]+");

    /** Three bytes for each Korean letter, within the 255 that file systems allow. */
    private static final int LONGEST_TITLE = 60;

    private final String contentType;

    Download(String contentType) {
        this.contentType = contentType;
    }

    /** The name of a file about the visit's scenario, such as "East yard - plan". */
    public static String nameFor(Visit visit, String content) {
        String title = visit.title();
        return visit.say(
                Message.of("export.name." + content, title.substring(0, Math.min(title.length(), LONGEST_TITLE))));
    }

    /** The name, given without its extension, goes out in UTF-8 and again in ASCII for clients that know no better. */
    public void send(Visit visit, String name, byte[] content) {
        String file = NOT_IN_FILE_NAMES.matcher(name).replaceAll("_") + "." + name().toLowerCase(Locale.ROOT);
        String disposition = "attachment; filename=\"%s\"; filename*=UTF-8''%s"
                .formatted(
                        NOT_PLAIN.matcher(file).replaceAll("_"),
                        URLEncoder.encode(file, StandardCharsets.UTF_8).replace("+", "%20"));
        visit.http()
                .header(Header.CONTENT_DISPOSITION, disposition)
                .contentType(contentType)
                .result(content);
    }
}
