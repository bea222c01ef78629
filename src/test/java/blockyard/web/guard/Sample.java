package blockyard.web.guard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import blockyard.web.Client;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.util.Map;
import java.util.stream.Stream;

/** A request. Its fields travel as a query, as a form, as an upload or as JSON, whichever its route expects. */
record Sample(String method, String path, ObjectNode fields) {
    static final String FILE = "file";

    boolean isApi() {
        return path.startsWith("/api/");
    }

    Sample replacing(String text, String replacement) {
        return new Sample(method, path.replace(text, replacement), fields);
    }

    Client.Answer sendBy(Client client, String... headers) {
        if (method.equals("GET")) {
            return client.get(path + "?" + encoded(), headers);
        }
        boolean upload = !isApi() && fields.has(FILE);
        String type = isApi()
                ? "application/json"
                : upload ? "multipart/form-data; boundary=edge" : "application/x-www-form-urlencoded";
        return client.send(
                method,
                path,
                isApi() ? fields.toString() : upload ? parts() : encoded(),
                Stream.concat(Stream.of("Content-Type", type), Stream.of(headers))
                        .toArray(String[]::new));
    }

    @Override
    public String toString() {
        return method + " " + path;
    }

    private String encoded() {
        return pairs().map(pair ->
                        URLEncoder.encode(pair.getKey(), UTF_8) + "=" + URLEncoder.encode(pair.getValue(), UTF_8))
                .collect(joining("&"));
    }

    private String parts() {
        return pairs().map(pair -> "--edge\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n"
                        .formatted(
                                pair.getKey(),
                                pair.getKey().equals(FILE) ? "; filename=\"a.csv\"" : "",
                                pair.getValue()))
                .collect(joining("", "", "--edge--\r\n"));
    }

    /** A list is a field that is sent several times. */
    private Stream<Map.Entry<String, String>> pairs() {
        return fields.propertyStream().flatMap(field -> {
            JsonNode value = field.getValue();
            return (value.isArray() ? value.valueStream() : Stream.of(value))
                    .map(each -> Map.entry(field.getKey(), each.asText()));
        });
    }
}
