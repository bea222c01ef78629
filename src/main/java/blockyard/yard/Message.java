package blockyard.yard;

import java.text.MessageFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Collectors;

/**
 * Something to tell a user, in whichever language they turn out to read.
 *
 * <p>The first word of a key names its bundle: {@code yard.side.N} stands in {@code messages/yard.properties} and
 * {@code messages/yard_ko.properties}. Patterns are those of {@link MessageFormat}. An argument may be a date, a side,
 * another message or a collection of these.
 */
public record Message(String key, List<Object> arguments) {
    private static final ResourceBundle.Control NOT_THE_SERVER_LANGUAGE =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    public Message {
        arguments = List.copyOf(arguments);
    }

    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    public String in(Locale language) {
        Object[] values =
                arguments.stream().map(value -> spell(value, language)).toArray();
        return new MessageFormat(pattern(key, language), language).format(values);
    }

    @Override
    public String toString() {
        return in(Locale.ENGLISH);
    }

    private static String pattern(String key, Locale language) {
        String bundle = "messages/" + key.substring(0, key.indexOf('.'));
        return ResourceBundle.getBundle(bundle, language, NOT_THE_SERVER_LANGUAGE)
                .getString(key);
    }

    private static Object spell(Object value, Locale language) {
        if (value instanceof Message message) {
            return message.in(language);
        }
        if (value instanceof Side side) {
            return side.label().in(language);
        }
        if (value instanceof LocalDate date) {
            return DateTimeFormatter.ofPattern(pattern("yard.datePattern", language), language)
                    .format(date);
        }
        if (value instanceof Collection<?> values) {
            return values.stream().map(each -> spell(each, language).toString()).collect(Collectors.joining(", "));
        }
        return value;
    }
}
