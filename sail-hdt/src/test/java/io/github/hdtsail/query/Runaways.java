package io.github.hdtsail.query;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Queries that would not end, by name. They need any data of some thousand triples. */
final class Runaways {
    static final String PREFIX = "PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> ";
    static final String CROSS = "?a ?b ?c. ?d ?e ?f. ?g ?h ?i";

    /** More variables than plans on IDs have room for. */
    static final String WIDE = "VALUES (" + each(64, i -> "?w" + i, " ") + ") { (" + "UNDEF ".repeat(63) + "1) } ";

    private static final String BACKTRACKS = "'" + "a".repeat(60) + "', '(.*a){40}b'";
    private static final String DIGITS = each(30, i -> "VALUES ?v" + i + " { 0 1 2 3 4 5 6 7 8 9 }", " ");
    private static final String DOUBLED = chain("'aaaaaaaa'", "CONCAT(#, #)", 15);

    private Runaways() {}

    static String each(int count, IntFunction<String> part, String separator) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }

    /** Binds ?x0, and then each next variable to the step with the one before in place of "#". */
    static String chain(String first, String step, int steps) {
        return "BIND(" + first + " AS ?x0) "
                + each(steps, i -> "BIND(" + step.replace("#", "?x" + i) + " AS ?x" + (i + 1) + ")", " ");
    }

    /** These use little memory, so only a stop ends them. */
    static Map<String, String> endless() {
        Map<String, String> all = new LinkedHashMap<>();
        all.put("constant REGEX", "ASK { FILTER REGEX(" + BACKTRACKS + ") }");
        all.put("constant REPLACE", "SELECT (REPLACE(" + BACKTRACKS + ", '') AS ?x) {}");
        all.put("REGEX on data", "SELECT * { ?s ?p ?o FILTER REGEX(STR(?s), '^http(.*.*.*){40}!') }");
        all.put(
                "REGEX in COALESCE",
                "SELECT * { ?s ?p ?o } ORDER BY COALESCE(REGEX(STR(?s), '(.*.*.*){40}!'), 1) LIMIT 9");
        all.put("empty alternatives", "ASK { FILTER REGEX('', '" + "(|)".repeat(60) + "(?!)') }");
        all.put("empty repeats", "ASK { FILTER REGEX('', '((^{99999}){99999}){99999}') }");
        all.put("commented regex", "ASK { FILTER REGEX('', '" + "( | ) ".repeat(60) + "(?!) # [', 'x') }");
        all.put(
                "CONTAINS",
                "ASK { " + DOUBLED + " FILTER CONTAINS(CONCAT(?x15, ?x15, ?x15, ?x15), CONCAT(?x15, 'b')) }");
        all.put("VALUES", "SELECT * { " + DIGITS + " } OFFSET 1000000000000000");
        all.put("wide VALUES", "SELECT * { " + WIDE + DIGITS + " } OFFSET 1000000000000000");
        all.put("empty groups", "SELECT * { " + WIDE + "{} UNION {} ".repeat(60) + "} OFFSET 1000000000000000");
        all.put(
                "joined unions",
                "SELECT * { " + WIDE + each(30, i -> "{ ?s ?p ?o" + i + " } UNION { ?s ?q ?o" + i + " }", " ")
                        + " } OFFSET 1000000000000000");
        all.put("CONSTRUCT", "CONSTRUCT { ?a ?e [] } { " + CROSS + " }");
        all.put("DESCRIBE", "DESCRIBE ?a ?d ?g { " + CROSS + " }");
        all.put("top rows", "SELECT * { " + WIDE + CROSS + " } ORDER BY ?i ?f LIMIT 1");
        all.put("many patterns", "SELECT * { " + each(500, i -> "?s" + i + " ?p" + i + " ?o" + i, ". ") + " }");
        return all;
    }

    /** These need more memory than any heap has. */
    static Map<String, String> growing() {
        String wide = " { " + WIDE + CROSS + " } ";
        Map<String, String> all = new LinkedHashMap<>();
        all.put("CONCAT", "SELECT ?x40 { " + chain("'ab'", "CONCAT(#, #)", 40) + " }");
        all.put("CONCAT in COALESCE", "SELECT ?x40 { " + chain("'ab'", "COALESCE(CONCAT(#, #), '')", 40) + " }");
        all.put("REPLACE", "SELECT ?x9 { " + chain("'aaaa'", "REPLACE(#, 'a', #)", 9) + " }");
        all.put(
                "references",
                "SELECT ?x2 { " + chain("'" + "a".repeat(200) + "'", "REPLACE(#, '.+', '" + "$0".repeat(999) + "')", 2)
                        + " }");
        all.put(
                "arguments",
                "ASK { " + DOUBLED + " FILTER(CONCAT(" + each(5000, i -> "UCASE(?x15)", ",") + ") = '') }");
        all.put("GROUP_CONCAT", "SELECT (GROUP_CONCAT(?i) AS ?all) { " + CROSS + " }");
        all.put("wide GROUP_CONCAT", "SELECT (GROUP_CONCAT(?i) AS ?all)" + wide);
        all.put(
                "MAX",
                "SELECT (MAX(CONCAT(?x15, STR(?a))) AS ?m) { { " + DOUBLED + " } " + CROSS + " } GROUP BY ?a ?i");
        all.put("DISTINCT", "SELECT DISTINCT *" + wide);
        all.put("COUNT DISTINCT", "SELECT (COUNT(DISTINCT *) AS ?n)" + wide);
        all.put("distinct values", "SELECT (COUNT(DISTINCT STRUUID()) AS ?n)" + wide);
        all.put("ORDER BY", "SELECT *" + wide + "ORDER BY ?i");
        all.put("GROUP BY", "SELECT (COUNT(*) AS ?n)" + wide + "GROUP BY ?a ?c ?d ?f ?g ?i");
        all.put("MINUS", "SELECT * { ?a ?b ?c MINUS" + wide + "}");
        all.put("hash join", "SELECT * { { SELECT *" + wide + "} { SELECT *" + wide + "} }");
        all.put("OPTIONAL", "SELECT * { ?a ?b ?c OPTIONAL { SELECT *" + wide + "} }");
        return all;
    }

    /** These are past a fixed limit. */
    static Map<String, String> refused() {
        Map<String, String> all = new LinkedHashMap<>();
        all.put("integers", "SELECT ?x40 { " + chain("99", "# * #", 40) + " }");
        all.put("decimals", "SELECT ?x40 { " + chain("0.1", "COALESCE(# * #, 1)", 40) + " }");
        all.put("integer cast", "ASK { FILTER(xsd:integer(1e999999999) > 0) }");
        all.put("decimal cast", "SELECT (xsd:decimal('1e-999999999'^^xsd:double) AS ?x) {}");
        all.put("exponent", "SELECT ('1e999999999'^^xsd:decimal + 1 AS ?x) {}");
        all.put("ROUND", "SELECT (ROUND('1e999999999'^^xsd:decimal) AS ?x) {}");
        all.put("SUM", "SELECT (SUM(?v) AS ?x) { VALUES ?v { 1 '1e999999999'^^xsd:decimal } }");
        all.put("STRDT", "ASK { " + chain("'1'", "CONCAT(#, #)", 16) + " FILTER(STRDT(?x16, xsd:integer) > 0) }");
        all.put("constant", "ASK { VALUES ?v { " + "9".repeat(20_000) + " } FILTER(?v > 0) }");
        all.put("date", "SELECT (NOW() + 'P99999999999999D'^^xsd:dayTimeDuration AS ?x) {}");
        all.put("quoted triples", "SELECT ?x40 { " + chain("<urn:a>", "rdf:Statement(#, <urn:p>, #)", 40) + " }");
        all.put("regex stack", "ASK { " + DOUBLED + " FILTER REGEX(?x15, '^(a|b)*$') }");
        all.put("regex length", "ASK { " + DOUBLED + " FILTER REGEX('a', ?x15) }");
        return all;
    }

    /** Generated queries with so many parts in a row. */
    static Map<String, String> chains(int length) {
        Map<String, String> all = new LinkedHashMap<>();
        all.put("UNION", "SELECT * { " + each(length, i -> "{ ?s ?p " + i + " }", " UNION ") + " }");
        all.put("||", "SELECT * { ?s ?p ?o FILTER(" + each(length, i -> "?o = " + i, " || ") + ") } LIMIT 9");
        all.put("&&", "SELECT * { ?s ?p ?o FILTER(" + each(length, i -> "?o != " + i, " && ") + ") } LIMIT 9");
        all.put("+", "SELECT (" + each(length, i -> "STRLEN(STR(?s))", " + ") + " AS ?x) { ?s ?p ?o } LIMIT 9");
        all.put("patterns", "SELECT * { " + each(length, i -> "?s ?p ?o", ". ") + " } LIMIT 9");
        return all;
    }
}
