package io.github.hdtsail.compliance.sparql;

import io.github.hdtsail.HDTSailOptions;

class WithoutNativeJoinsTest extends SparqlSuites {
    WithoutNativeJoinsTest() {
        super("rdf4j-joins", HDTSailOptions.builder().nativeJoins(false).build());
    }
}
