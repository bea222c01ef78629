package blockyard.exchange;

import blockyard.yard.Message;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * A message put away for later readers. It is kept as finished text in each language, so that it outlives any change
 * to the keys and patterns.
 */
public final class MessageJson {
    private MessageJson() {}

    public static String write(Message message) {
        return Json.write(json -> {
            json.writeStringField("en", message.in(Locale.ENGLISH));
            json.writeStringField("ko", message.in(Locale.KOREAN));
        });
    }

    public static Message read(String text) {
        JsonValue json = Json.read(text.getBytes(StandardCharsets.UTF_8));
        return Message.of(
                "json.inEachLanguage", json.get("en").text(), json.get("ko").text());
    }
}
