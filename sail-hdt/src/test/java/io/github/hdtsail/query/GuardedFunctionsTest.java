package io.github.hdtsail.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.iteration.EmptyIteration;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.FN;
import org.eclipse.rdf4j.query.algebra.FunctionCall;
import org.eclipse.rdf4j.query.algebra.Regex;
import org.eclipse.rdf4j.query.algebra.ValueConstant;
import org.eclipse.rdf4j.query.algebra.ValueExpr;
import org.eclipse.rdf4j.query.algebra.evaluation.EvaluationStrategy;
import org.eclipse.rdf4j.query.algebra.evaluation.TripleSource;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.DefaultEvaluationStrategy;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.EvaluationStatistics;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.QueryEvaluationContext;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The functions that can be stopped give the answers of RDF4J's own. */
class GuardedFunctionsTest {
    private static final String[] PIECES =
            ("a,b,A,é,.,(,(,),),(?:,(?i),(?x),(?-x),(?x:,(?=,(?<=,(?<!,(?>,(?<n>,|,?,*,+,{2},{0,[,[^,],],&&,"
                            + "\\,\\Q,\\E,\\1,\\b,\\p{L},\\x{61},\\c,^,$, , ,#,\n,},-")
                    .split(",");

    private final Random random = new Random(1);
    private final QueryGuard guard = new QueryGuard(64 << 20, () -> false);
    private final TripleSource source = new NoTriples();
    private final EvaluationStrategy plain = new DefaultEvaluationStrategy(source, null);
    private final EvaluationStrategy guarded =
            new GuardedStrategy(source, null, null, 0, new EvaluationStatistics(), guard);

    @AfterEach
    void end() {
        guard.end();
    }

    private String some(int most, String... pieces) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(most + 1); i > 0; i--) {
            text.append(pieces[random.nextInt(pieces.length)]);
        }
        return text.toString();
    }

    private String text() {
        return some(6, "a", "a", "b", "A", "É", "]", ")", "*", " ", "#", "\n");
    }

    private ValueExpr operand(String text) {
        int kind = random.nextInt(12);
        Value value = kind == 0 ? literal(text, "en") : kind == 1 ? literal(1) : literal(text);
        return new ValueConstant(value);
    }

    private static Object outcome(Supplier<Object> work) {
        try {
            return work.get();
        } catch (RuntimeException e) {
            return e.getClass();
        }
    }

    private void assertSame(ValueExpr call) {
        QueryEvaluationContext context = new QueryEvaluationContext.Minimal(null);
        assertThat(outcome(() -> guarded.precompile(call, context).evaluate(EmptyBindingSet.getInstance())))
                .as("%s", call)
                .isEqualTo(outcome(() -> plain.precompile(call, context).evaluate(EmptyBindingSet.getInstance())));
    }

    @Test
    void regexAndReplace() {
        for (int i = 0; i < 5000; i++) {
            String pattern = some(3, PIECES);
            String flags = some(2, "s", "m", "i", "x", "q", "u", "d");
            assertSame(new Regex(new ValueConstant(literal(text())), operand(pattern), operand(flags)));
            assertSame(new FunctionCall(
                    FN.REPLACE.stringValue(),
                    operand(text()),
                    operand(pattern),
                    operand(some(2, "x", "$0", "$1", "\\$")),
                    operand(flags)));
        }
    }

    @Test
    void searchesInLongTexts() {
        String needle = "xy".repeat(5000);
        for (IRI function : List.of(FN.CONTAINS, FN.SUBSTRING_BEFORE, FN.SUBSTRING_AFTER)) {
            for (int i = 0; i < 50; i++) {
                String text = some(1, needle) + text() + "-".repeat(9000) + some(2, needle, "xy") + text();
                assertSame(new FunctionCall(function.stringValue(), operand(text), operand(needle)));
            }
        }
    }

    @Test
    void checkpointsChangeNoMatch() {
        int compared = 0;
        for (int i = 0; i < 100_000; i++) {
            String regex = some(8, PIECES);
            Pattern original;
            try {
                original = Pattern.compile(regex);
            } catch (PatternSyntaxException malformed) {
                continue;
            }
            Pattern watched = RegexCheckpoints.watched(original, 0);
            String text = text() + regex + text();
            assertThat(outcome(() -> watched.matcher(text).replaceAll("<$0>")))
                    .as("%s as %s", regex, watched)
                    .isEqualTo(outcome(() -> original.matcher(text).replaceAll("<$0>")));
            compared++;
        }
        assertThat(compared).isGreaterThan(10_000);
    }

    private static final class NoTriples implements TripleSource {
        @Override
        public CloseableIteration<? extends Statement> getStatements(
                Resource subject, IRI predicate, Value object, Resource... contexts) {
            return new EmptyIteration<>();
        }

        @Override
        public ValueFactory getValueFactory() {
            return Values.getValueFactory();
        }
    }
}
