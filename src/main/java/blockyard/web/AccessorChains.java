package blockyard.web;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;

/**
 * Evaluates template expressions such as {@code tile.at.x} directly, and leaves all others to OGNL. Thymeleaf's own
 * short cut knows getters but not records, and a yard map has a dozen such expressions for each cell.
 */
final class AccessorChains implements IStandardVariableExpressionEvaluator {
    private static final Pattern CHAIN = Pattern.compile("[a-z]\\w*(\\.\\w+(\\(\\))?)+");

    private static final ClassValue<Map<String, Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods())
                    .filter(method -> method.getDeclaringClass().getName().startsWith("blockyard."))
                    .filter(method -> method.getParameterCount() == 0 && method.trySetAccessible())
                    .collect(Collectors.toMap(Method::getName, method -> method, (first, bridge) -> first));
        }
    };

    private final IStandardVariableExpressionEvaluator ognl;

    /** The names in each expression of the templates; none if it is no chain. */
    private final Map<String, List<String>> chains = new ConcurrentHashMap<>();

    AccessorChains(IStandardVariableExpressionEvaluator ognl) {
        this.ognl = ognl;
    }

    @Override
    public @Nullable Object evaluate(
            IExpressionContext page, IStandardVariableExpression expression, StandardExpressionExecutionContext how) {
        List<String> names = chains.computeIfAbsent(expression.getExpression(), AccessorChains::names);
        if (names.isEmpty() || how.getPerformTypeConversion() || expression.getUseSelectionAsRoot()) {
            return ognl.evaluate(page, expression, how);
        }
        Object value = page.getVariable(names.get(0));
        for (String name : names.subList(1, names.size())) {
            Method accessor =
                    value == null ? null : ACCESSORS.get(value.getClass()).get(name);
            if (accessor == null) {
                return ognl.evaluate(page, expression, how);
            }
            try {
                value = accessor.invoke(value);
            } catch (ReflectiveOperationException failed) {
                throw new IllegalStateException("Cannot evaluate " + expression.getExpression(), failed);
            }
        }
        return value;
    }

    private static List<String> names(String expression) {
        return CHAIN.matcher(expression).matches()
                ? List.of(expression.replace("()", "").split("\\.", -1))
                : List.of();
    }
}
