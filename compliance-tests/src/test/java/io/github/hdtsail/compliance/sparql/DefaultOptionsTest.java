package io.github.hdtsail.compliance.sparql;

import io.github.hdtsail.HDTSailOptions;

class DefaultOptionsTest extends SparqlSuites {
    DefaultOptionsTest() {
        super("defaults", HDTSailOptions.defaults());
    }
}
