package blockyard.web.guard;

import static java.nio.charset.StandardCharsets.UTF_8;

import blockyard.web.Action;
import blockyard.web.FieldRefusal;
import blockyard.web.Guard;
import blockyard.web.Rejection;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Routes.Route;
import blockyard.web.Server;
import blockyard.web.Visit;
import blockyard.web.api.HealthApi;
import blockyard.yard.Message;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * One password before the whole site. A browser is asked once, on a page, because the browsers inside chat programs
 * and QR readers often show no prompt. A program sends it with each request, by Basic authentication.
 */
public final class SitePassword implements Guard, Resource {
    private static final String SIGN_IN = "/sign-in";
    private static final String COOKIE = "pass";
    private static final String BASIC = "Basic ";
    private static final String HMAC = "HmacSHA256";
    private static final int GUESSES_PER_MINUTE = 10;

    private final Allowances guesses = new Allowances(GUESSES_PER_MINUTE);
    private final String secret;
    private final String pass;

    /** The cookie is the password sealed with the secret: it gives no hint of the password, and ends when that changes. */
    public SitePassword(String password, String secret) {
        this.secret = secret;
        this.pass = seal(password);
    }

    @Override
    public void register(Routes routes) {
        routes.open().get(SIGN_IN, this::askAgain).post(SIGN_IN, this::signIn, this::askAgain);
    }

    @Override
    public Action protect(Route route, Action next) {
        if (route.path().equals(SIGN_IN) || route.path().equals(HealthApi.PATH)) {
            return next;
        }
        return visit -> {
            if (visit.cookies().get(COOKIE).filter(this::isPass).isPresent()
                    || sentBy(visit.http()).filter(sent -> isRight(sent, visit)).isPresent()) {
                next.handle(visit);
            } else {
                turnAway(visit);
            }
        };
    }

    private void signIn(Visit visit) {
        if (!isRight(visit.form().exact("password"), visit)) {
            throw new FieldRefusal("password", Message.of("server.password.wrong"));
        }
        visit.cookies().set(COOKIE, pass);
        visit.redirect(destination(visit));
    }

    private void askAgain(Visit visit) {
        visit.render("sign-in", Map.of("next", destination(visit)));
    }

    private static void turnAway(Visit visit) {
        Context http = visit.http();
        if (Server.isApi(http.path())) {
            http.header(Header.WWW_AUTHENTICATE, "Basic realm=\"Blockyard\", charset=\"UTF-8\"");
            throw new Rejection(HttpStatus.UNAUTHORIZED, "server.password.api");
        }
        if (http.header("HX-Request") != null) {
            visit.reloadPage();
            return;
        }
        String address = http.path() + (http.queryString() == null ? "" : "?" + http.queryString());
        http.status(HttpStatus.UNAUTHORIZED).header(Header.WWW_AUTHENTICATE, "Cookie");
        visit.render("sign-in", Map.of("next", http.method().equals(HandlerType.GET) ? address : "/"));
    }

    /** Only a path of this site: a browser reads "//host" and "/\host" as another one. */
    private static String destination(Visit visit) {
        String next = visit.form().exact("next");
        return next.matches("/(?![/\\\\])\\p{Graph}{0,2000}") ? next : "/";
    }

    /** Any user name will do. */
    private static Optional<String> sentBy(Context http) {
        try {
            return Optional.ofNullable(http.header(Header.AUTHORIZATION))
                    .filter(header -> header.regionMatches(true, 0, BASIC, 0, BASIC.length()))
                    .map(header -> new String(Base64.getDecoder().decode(header.substring(BASIC.length())), UTF_8))
                    .map(credentials -> credentials.substring(credentials.indexOf(':') + 1));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    /** One at a time, so that neither guesses nor a program's honest requests gain or lose by coming all at once. */
    private synchronized boolean isRight(String password, Visit visit) {
        guesses.spend(visit, "server.password.tooManyGuesses");
        boolean right = isPass(seal(password));
        if (right) {
            guesses.refund(visit);
        }
        return right;
    }

    private boolean isPass(String sealed) {
        return MessageDigest.isEqual(sealed.getBytes(UTF_8), pass.getBytes(UTF_8));
    }

    private String seal(String password) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), HMAC));
            return HexFormat.of().formatHex(mac.doFinal(password.getBytes(UTF_8)));
        } catch (GeneralSecurityException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }
}
