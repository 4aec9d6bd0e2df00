package io.github.hdtsail.benchmarks.scale;

import java.util.List;

/**
 * A SELECT query with its right answer.
 *
 * @param sparql the query
 * @param rows in any order, each as N-Triples terms between tabs
 */
record Question(String sparql, List<String> rows) {}
