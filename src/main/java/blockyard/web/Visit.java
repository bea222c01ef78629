package blockyard.web;

import blockyard.record.saved.Link;
import blockyard.record.saved.Role;
import blockyard.record.saved.StoredScenario;
import blockyard.service.NotFound;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One request: who asks, through which link, for what; and the ways to answer. Templates know it as {@code visit}. */
public final class Visit {
    public static final int AUTHOR_LENGTH = 60;
    private static final String AUTHOR = "author";

    /** The link that a visit came by, the scenario behind it, and its time zone if it has one. */
    record Access(
            Link link, StoredScenario stored, @Nullable ZoneId zone) {}

    private final Context http;
    private final @Nullable Access access;
    private final Locale language;
    private final Form form;

    Visit(Context http, @Nullable Access access) {
        this.http = http;
        this.access = access;
        this.language = Language.of(http);
        this.form = new Form(http);
    }

    public Context http() {
        return http;
    }

    public Form form() {
        return form;
    }

    public Cookies cookies() {
        return new Cookies(http);
    }

    public Locale language() {
        return language;
    }

    public String say(Message message) {
        return message.in(language);
    }

    /** The name typed once in this browser or, in the API, the query's {@code author}. It may be empty. */
    public String author() {
        String name = Objects.requireNonNullElseGet(
                        http.queryParam(AUTHOR), () -> cookies().get(AUTHOR).orElse(""))
                .strip();
        return name.substring(0, Math.min(name.length(), AUTHOR_LENGTH));
    }

    public void rememberAuthor(String name) {
        cookies().set(AUTHOR, name.substring(0, Math.min(name.length(), AUTHOR_LENGTH)));
    }

    public boolean onScenario() {
        return access != null;
    }

    public Link link() {
        return access().link();
    }

    public StoredScenario stored() {
        return access().stored();
    }

    public Scenario scenario() {
        return stored().scenario();
    }

    /** The scenario's name, or a stand-in for it. */
    public String title() {
        return scenario().name().isEmpty()
                ? say(Message.of("web.unnamed"))
                : scenario().name();
    }

    public Days days() {
        return new Days(scenario(), language);
    }

    /** The zone of the visitor's device, which a script on every page puts in a cookie. */
    public Optional<ZoneId> browserZone() {
        return cookies().get("zone").flatMap(Zones::find);
    }

    public Optional<ZoneId> scenarioZone() {
        return Optional.ofNullable(access().zone());
    }

    /** The zone of dates and times: the scenario's or, outside any scenario, the browser's. Failing that, the server's. */
    public ZoneId zone() {
        return (onScenario() ? scenarioZone() : browserZone()).orElseGet(ZoneId::systemDefault);
    }

    /** For the times that scripts write. */
    public int utcOffsetSeconds() {
        return ZonedDateTime.now(zone()).getOffset().getTotalSeconds();
    }

    public LocalDate today() {
        return LocalDate.now(zone());
    }

    public boolean canEdit() {
        return link().role().includes(Role.EDIT);
    }

    public List<Tab> tabs() {
        return Tab.shownTo(link().role());
    }

    /** The path of the scenario's page by this visit's link. Its other pages lie below. */
    public String base() {
        return link().path();
    }

    /** A number in the path. Anything else there names nothing. */
    public long id(String parameter) {
        try {
            return Long.parseLong(http.pathParam(parameter));
        } catch (NumberFormatException notANumber) {
            throw new NotFound("web.noSuchPage");
        }
    }

    /** A path as an address that works from anywhere, for links to pass on and QR codes. */
    public String absolute(String path) {
        return http.url().substring(0, http.url().length() - http.path().length()) + path;
    }

    /** This page in the other language. After a refused form, whose address is no page, it is the nearest one. */
    public String languageSwitch() {
        boolean page = http.method().equals(HandlerType.GET);
        Query address = Query.on(page ? "" : onScenario() ? base() : "/");
        for (String field : http.queryParamMap().keySet()) {
            address = page ? address.with(field, form.exact(field)) : address;
        }
        return address.with("lang", language.equals(Locale.KOREAN) ? "en" : "ko")
                .toString();
    }

    /** Whether htmx asks in order to replace the element with this id. */
    public boolean replaces(String elementId) {
        return elementId.equals(http.header("HX-Target"));
    }

    /** Answers with a template such as "plan", or a fragment of one, such as "plan :: day". */
    public void render(String template, Map<String, ?> model) {
        Map<String, Object> variables = new HashMap<>(model);
        variables.put("visit", this);
        variables.put("form", form);
        http.render(template, variables);
    }

    /** Ends a form's request, so that a reload does not send it again. */
    public void redirect(Object address) {
        http.redirect(address.toString(), HttpStatus.SEE_OTHER);
    }

    /** Answers a poll by htmx with a reload of the whole page. */
    public void reloadPage() {
        http.header("HX-Refresh", "true").status(HttpStatus.NO_CONTENT);
    }

    /** Answers with text that is JSON already. */
    public void json(String json) {
        http.contentType(ContentType.APPLICATION_JSON).result(json.getBytes(StandardCharsets.UTF_8));
    }

    /** Sets the status, and lets the page that is rendered next show the reason. */
    public void refuse(Refusal refusal) {
        http.status(Rejection.statusOf(refusal));
        form.refuse(refusal);
    }

    private Access access() {
        return Objects.requireNonNull(access, "This route takes no scenario link");
    }
}
