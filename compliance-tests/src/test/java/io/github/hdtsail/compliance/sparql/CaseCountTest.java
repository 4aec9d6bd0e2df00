package io.github.hdtsail.compliance.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.eclipse.rdf4j.testsuite.sparql.RepositorySPARQLComplianceTestSuite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The suites find their cases at run time, and would pass just as well if they found none. */
class CaseCountTest {
    private final SparqlSuites suites = new DefaultOptionsTest();

    @Test
    void sparql11() {
        assertThat(suites.new Sparql11().tests()).hasSize(176);
    }

    @Test
    void sparql10() {
        assertThat(suites.new Sparql10().tests()).hasSize(236);
    }

    @Test
    void regressions() throws ReflectiveOperationException {
        RepositorySPARQLComplianceTestSuite suite = suites.new Regressions();
        long cases = 0;
        for (Method method : RepositorySPARQLComplianceTestSuite.class.getDeclaredMethods()) {
            if (method.isAnnotationPresent(TestFactory.class)) {
                method.setAccessible(true);
                cases += ((Stream<?>) method.invoke(suite)).count();
            }
        }
        assertThat(cases).isEqualTo(146);
    }
}
