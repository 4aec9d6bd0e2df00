package io.github.hdtsail.compliance.sparql;

import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.index.IndexKind;

class K2IndexTest extends SparqlSuites {
    K2IndexTest() {
        super("k2-index", HDTSailOptions.builder().indexKind(IndexKind.K2).build());
    }
}
