package blockyard.web;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.Request;

/** Has Jetty refuse what Javalin would stumble over: {@code %uXXXX} in a path, and a character set that is none. */
final class WellFormed {
    private static final Pattern CHARSET = Pattern.compile("(?i)(?:^|;)\\s*charset([^;]*)");

    private WellFormed() {}

    static void insistOn(HttpConfiguration http) {
        http.setUriCompliance(http.getUriCompliance().without("BLOCKYARD", UriCompliance.Violation.UTF16_ENCODINGS));
        http.addCustomizer(WellFormed::requireKnownCharset);
    }

    private static Request requireKnownCharset(Request request, HttpFields.Mutable responseHeaders) {
        Matcher charset = CHARSET.matcher(String.valueOf(request.getHeaders().get(HttpHeader.CONTENT_TYPE)));
        try {
            if (charset.find()) {
                Charset.forName(charset.group(1).strip().replaceFirst("^=\\s*(\"?)(.*)\\1$|.*", "$2"));
            }
            return request;
        } catch (IllegalArgumentException unknown) {
            throw new HttpException.RuntimeException(HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, unknown);
        }
    }
}
