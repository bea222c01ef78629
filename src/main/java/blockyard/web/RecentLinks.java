package blockyard.web;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The links that this browser has opened, newest first. They live in its cookie, so nobody else can list them. */
public final class RecentLinks {
    private static final String COOKIE = "recent";

    /** Half of what a cookie holds. */
    private static final int MOST = 60;

    private RecentLinks() {}

    public static List<String> tokens(Visit visit) {
        return visit.cookies().get(COOKIE).stream()
                .flatMap(tokens -> Stream.of(tokens.split("\\.")))
                .filter(token -> token.matches("\\p{XDigit}{32}"))
                .limit(MOST)
                .toList();
    }

    static void remember(Visit visit) {
        List<String> before = tokens(visit);
        if (before.indexOf(visit.link().token()) != 0) {
            visit.cookies()
                    .set(
                            COOKIE,
                            Stream.concat(Stream.of(visit.link().token()), before.stream())
                                    .distinct()
                                    .limit(MOST)
                                    .collect(Collectors.joining(".")));
        }
    }
}
