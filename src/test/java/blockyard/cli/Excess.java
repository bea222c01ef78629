package blockyard.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import blockyard.web.Client;
import blockyard.yard.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A request that is past a limit, and the refusal that it must get. A test checks it and a benchmark times it. */
public record Excess(String name, String path, String type, Supplier<byte[]> body, int status, String reason) {
    private static final int FULL = Limits.FILE_MEGABYTES << 20;
    private static final String BLOCK = "{\"id\": \"B%d\", \"arrive\": 1, \"depart\": %d}";

    public static List<Excess> all() {
        return List.of(
                json("60 MB of JSON", () -> " ".repeat(3 * FULL), 413, "limit of 20 MB"),
                json("101 rows", () -> scenario(101, ""), 400, "to 100"),
                json(
                        "3,661 periods",
                        () -> scenario(5, BLOCK.formatted(1, Limits.PERIODS + 1)),
                        400,
                        "at most 3,660 days"),
                json("400,000 blocks", () -> scenario(5, blocks(4 * Limits.BLOCKS)), 400, "100,000"),
                json("deep JSON", () -> "{\"yard\": " + "[".repeat(FULL - 20), 400, "nested more than 20 deep"),
                json("wide JSON", () -> "{\"yard\": [" + "{},".repeat(FULL / 3 - 20), 400, "nested more than 20 deep"),
                json(
                        "one long text",
                        () -> scenario(5, "").replace("East", "x".repeat(FULL - 2_000_000)),
                        400,
                        "longer than 200"),
                form("a 21 MB form", () -> "name=" + "x".repeat(FULL + (1 << 20)), 413, "limit of 20 MB"),
                form("ten million fields", () -> "a&".repeat(FULL / 2), 413, "20,000 fields"),
                upload("a 21 MB upload", () -> new byte[FULL + (1 << 20)], 413, "limit of 20 MB"),
                upload("a million rows", () -> csv("B1,1,2\n".repeat(1_000_000)), 400, "100,000 rows"),
                upload("a workbook of 200 MB unpacked", Excess::swollenWorkbook, 400, "more than 100 MB"));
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

    static Excess upload(String name, Supplier<byte[]> file, int status, String reason) {
        String head = "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"yard\"\r\n\r\n";
        Supplier<byte[]> body =
                () -> (head + new String(file.get(), ISO_8859_1) + "\r\n--edge--\r\n").getBytes(ISO_8859_1);
        return new Excess(name, "/import", "multipart/form-data; boundary=edge", body, status, reason);
    }

    static byte[] csv(String rows) {
        return ("block,arrival,departure\n" + rows).getBytes(UTF_8);
    }

    /** Its sheet is padded with empty rows, which pack to almost nothing. */
    private static byte[] swollenWorkbook() {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ByteArrayOutputStream swollen = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                ZipOutputStream out = new ZipOutputStream(swollen)) {
            workbook.createSheet();
            workbook.write(plain);
            ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(plain.toByteArray()));
            for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(part.getName()));
                if (part.getName().endsWith("sheet1.xml")) {
                    out.write("<worksheet><sheetData>".getBytes(UTF_8));
                    byte[] megabyte = "<row r=\"1\"/>    ".repeat(1 << 16).getBytes(UTF_8);
                    for (int count = 0; count < 200; count++) {
                        out.write(megabyte);
                    }
                } else {
                    in.transferTo(out);
                }
            }
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return swollen.toByteArray();
    }

    private static String scenario(int rows, String blocks) {
        return """
                {"format": 1, "name": "East", "yard": {"rows": %d, "columns": 5, "open": ["S"]}, "blocks": [%s]}""".formatted(rows, blocks);
    }

    private static String blocks(int count) {
        return IntStream.range(0, count).mapToObj(id -> BLOCK.formatted(id, 2)).collect(joining(","));
    }
}
