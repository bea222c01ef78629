package blockyard.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import blockyard.web.Client;
import blockyard.yard.Limits;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A request that is past a limit, and the refusal that it must get. A test checks it and a benchmark times it. */
public record Excess(String name, String path, String type, Supplier<byte[]> body, int status, String reason) {
    private static final int FULL = Limits.FILE_MEGABYTES << 20;
    private static final String BLOCK = "{\"id\": \"B%d\", \"arrive\": 1, \"depart\": %d}";

    public static List<Excess> all() {
        return List.of(
                json("60 MB of JSON", () -> " ".repeat(3 * FULL), 413, "limit of 20 MB"),
                json("101 rows", () -> scenario(101, ""), 400, "100"),
                json("3,661 periods", () -> scenario(5, BLOCK.formatted(1, Limits.PERIODS + 1)), 400, "B1"),
                json("400,000 blocks", () -> scenario(5, blocks(4 * Limits.BLOCKS)), 400, "100,000"),
                json("deep JSON", () -> "{\"yard\": " + "[".repeat(FULL - 20), 400, "20"),
                json("wide JSON", () -> "{\"yard\": [" + "{},".repeat(FULL / 3 - 20), 400, "20"),
                json("one long text", () -> scenario(5, "").replace("East", "x".repeat(FULL - 2_000_000)), 400, "200"),
                form("a 21 MB form", () -> "name=" + "x".repeat(FULL + (1 << 20)), 413, "limit of 20 MB"),
                form("ten million fields", () -> "a&".repeat(FULL / 2), 413, "20,000 fields"),
                upload("a 21 MB upload", () -> "x".repeat(FULL + (1 << 20)), 413, "limit of 20 MB"));
    }

    public Client.Answer sendTo(Client client, byte[] bytes) {
        return client.send("POST", path, bytes, "Content-Type", type);
    }

    @Override
    public String toString() {
        return name;
    }

    private static Excess json(String name, Supplier<String> text, int status, String reason) {
        return new Excess(
                name, "/api/scenarios", "application/json", () -> text.get().getBytes(UTF_8), status, reason);
    }

    private static Excess form(String name, Supplier<String> text, int status, String reason) {
        String type = "application/x-www-form-urlencoded";
        return new Excess(name, "/generate", type, () -> text.get().getBytes(UTF_8), status, reason);
    }

    private static Excess upload(String name, Supplier<String> file, int status, String reason) {
        String head = "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"yard.csv\"\r\n\r\n";
        Supplier<byte[]> body = () -> (head + file.get() + "\r\n--edge--\r\n").getBytes(UTF_8);
        return new Excess(name, "/generate", "multipart/form-data; boundary=edge", body, status, reason);
    }

    private static String scenario(int rows, String blocks) {
        return """
                {"format": 1, "name": "East", "yard": {"rows": %d, "columns": 5, "open": ["S"]}, "blocks": [%s]}""".formatted(rows, blocks);
    }

    private static String blocks(int count) {
        return IntStream.range(0, count).mapToObj(id -> BLOCK.formatted(id, 2)).collect(joining(","));
    }
}
