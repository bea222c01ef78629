package blockyard.web;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** An address with a query, in which users' text stays text. */
public final class Query {
    private final String path;
    private final Map<String, String> fields;

    private Query(String path, Map<String, String> fields) {
        this.path = path;
        this.fields = fields;
    }

    public static Query on(String path) {
        return new Query(path, Map.of());
    }

    /** The same address with one field set. An empty value removes it. */
    public Query with(String field, Object value) {
        Map<String, String> changed = new LinkedHashMap<>(fields);
        changed.put(field, value.toString());
        changed.remove(field, "");
        return new Query(path, changed);
    }

    /** The same query on another path. */
    public Query withPath(String other) {
        return new Query(other, fields);
    }

    @Override
    public String toString() {
        return fields.isEmpty()
                ? path
                : fields.entrySet().stream()
                        .map(field -> encode(field.getKey()) + "=" + encode(field.getValue()))
                        .collect(Collectors.joining("&", path + "?", ""));
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
