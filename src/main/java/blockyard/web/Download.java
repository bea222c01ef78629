package blockyard.web;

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

    private final String contentType;

    Download(String contentType) {
        this.contentType = contentType;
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
