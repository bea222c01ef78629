package blockyard.web;

import blockyard.yard.Message;
import io.javalin.http.Context;
import io.javalin.rendering.FileRenderer;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.messageresolver.AbstractMessageResolver;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.expression.AbstractStandardConversionService;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/**
 * Thymeleaf for Javalin. In a template, {@code #{key(argument)}} is a {@link Message}, and {@code ${{value}}} spells a
 * message, date, time, side or number in the reader's language. A time is in the visit's zone, and names it.
 */
final class Templates implements FileRenderer {
    private static final String FRAGMENT = " :: ";

    private final TemplateEngine engine = new TemplateEngine();

    Templates() {
        ClassLoaderTemplateResolver files = new ClassLoaderTemplateResolver();
        files.setPrefix("templates/");
        files.setSuffix(".html");
        files.setCharacterEncoding("UTF-8");
        StandardDialect dialect = new StandardDialect();
        dialect.setConversionService(new Spelling());
        dialect.setVariableExpressionEvaluator(new AccessorChains(dialect.getVariableExpressionEvaluator()));
        engine.setTemplateResolver(files);
        engine.setDialect(dialect);
        engine.setMessageResolver(new Messages());
    }

    @Override
    public String render(String template, Map<String, ?> model, Context http) {
        Locale language = ((Visit) Objects.requireNonNull(model.get("visit"))).language();
        var variables = new org.thymeleaf.context.Context(language, new HashMap<>(model));
        String[] parts = template.split(FRAGMENT, 2);
        // A page is the layout's root element, and a document type stands outside any element.
        return parts.length == 1
                ? "<!DOCTYPE html>\n" + engine.process(template, variables)
                : engine.process(parts[0], Set.of(parts[1]), variables);
    }

    /** A missing key fails the page, so that no test can pass over it. */
    private static final class Messages extends AbstractMessageResolver {
        @Override
        public String resolveMessage(
                ITemplateContext page, Class<?> origin, String key, Object @Nullable [] arguments) {
            return Message.of(key, arguments == null ? new Object[0] : arguments)
                    .in(page.getLocale());
        }

        @Override
        public String createAbsentMessageRepresentation(
                ITemplateContext page, Class<?> origin, String key, Object @Nullable [] arguments) {
            return key;
        }
    }

    private static final class Spelling extends AbstractStandardConversionService {
        @Override
        protected @Nullable String convertToString(IExpressionContext page, @Nullable Object value) {
            Locale language = page.getLocale();
            if (value instanceof Instant time) {
                Visit visit = (Visit) page.getVariable("visit");
                return DateTimeFormatter.ofPattern(
                                Message.of("web.pattern.time").in(language), language)
                        .format(time.atZone(visit.zone()));
            }
            return value == null ? null : Message.of("web.plain", value).in(language);
        }
    }
}
