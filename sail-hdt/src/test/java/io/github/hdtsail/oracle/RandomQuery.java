package io.github.hdtsail.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;

/**
 * Writes a random, well-formed query. Few variable names are used, so that they meet in every position and scope. A
 * parameter {@code scope} holds the variables in scope in the enclosing group; writing a pattern adds to it.
 */
final class RandomQuery {
    private static final List<String> VARIABLES = List.of("?a", "?b", "?c", "?d", "?e");

    /** RDF4J's name for the statements that are in no named graph. */
    private static final String NIL = "<" + RDF4J.NIL + ">";

    private final RandomGenerator random;
    private final RandomData data;
    private final List<String> mentioned = new ArrayList<>();
    private int aliases;

    /** How many more compound patterns the query may have. */
    private int room;

    /** The parser does not keep which of a subquery's variables stands for the graph of an enclosing GRAPH. */
    private boolean inVariableGraph;

    /** The parser takes a subquery's aggregates for those of an enclosing SELECT expression. */
    private boolean inSelectExpression;

    /** The parser refuses to BIND a variable that an earlier EXISTS has used. */
    private boolean hasExists;

    RandomQuery(RandomGenerator random, RandomData data) {
        this.random = random;
        this.data = data;
        this.room = random.nextInt(data.isLarge ? 4 : 7);
    }

    String text() {
        Set<String> scope = new TreeSet<>();
        String query =
                switch (random.nextInt(16)) {
                    case 0 -> "ASK " + dataset() + group(scope);
                    case 1 -> {
                        String where = group(scope);
                        yield "CONSTRUCT { "
                                + some(2, " . ", () -> used(scope) + " " + predicate() + " " + operand(scope)) + " } "
                                + dataset() + where;
                    }
                    default -> select(scope, dataset(), true);
                };
        return "PREFIX : <" + RandomData.NAMESPACE + "> " + query;
    }

    /** Returns initial bindings for the query that has been written, mostly none. */
    Solution bindings() {
        Solution bindings = Solution.EMPTY;
        for (int i = oneIn(8) && !mentioned.isEmpty() ? random.nextInt(1, 3) : 0; i > 0; i--) {
            bindings = bindings.with(pick(mentioned).substring(1), data.value(random));
        }
        return bindings;
    }

    private String dataset() {
        return oneIn(data.hasGraphs ? 4 : 60)
                ? some(4, "", () -> (oneIn(8) ? "FROM " + NIL : pick("FROM ", "FROM NAMED ") + graphName()) + " ")
                : "";
    }

    private String graphName() {
        return pick(":n1", ":n1", ":n1", ":g", ":g", ":n2", ":absent");
    }

    private String select(Set<String> outer, String dataset, boolean outermost) {
        Set<String> scope = new TreeSet<>();
        String where = group(scope);
        inSelectExpression = true;
        Set<String> names = new TreeSet<>();
        String projection;
        String grouping = "";
        if (oneIn(4)) {
            for (int i = random.nextInt(3); i > 0; i--) {
                names.add(used(scope));
            }
            grouping = (names.isEmpty() ? "" : " GROUP BY " + String.join(" ", names))
                    + (oneIn(4)
                            ? " HAVING(" + aggregate(scope) + pick(" > ", " = ", " <= ") + pick("0", "1", "2") + ")"
                            : "");
            projection = String.join(" ", names) + some(2, "", () -> assigned(aggregate(scope), names));
        } else if (oneIn(3) && !scope.isEmpty()) {
            names.addAll(scope);
            projection = "*";
        } else {
            projection = some(3, " ", () -> added(used(scope), names))
                    + (oneIn(6) ? assigned(expression(scope, 2), names) : "");
            scope.addAll(names);
        }
        outer.addAll(names);
        String modifiers = modifiers(projection.contains("(") ? names : scope, names, outermost);
        inSelectExpression = false;
        return "SELECT " + (oneIn(4) ? "DISTINCT " : "") + projection + " " + dataset + where + grouping + modifiers;
    }

    private String assigned(String expression, Set<String> names) {
        return " (" + expression + " AS " + added("?x" + aliases++, names) + ")";
    }

    /** A subquery that is cut is sorted by all that it shows, or else its answer would be open. */
    private String modifiers(Set<String> scope, Set<String> shown, boolean outermost) {
        if (!oneIn(4)) {
            return "";
        }
        String keys = some(2, " ", () -> pick("ASC(", "DESC(") + (oneIn(4) ? expression(scope, 1) : used(scope)) + ")");
        String order = " ORDER BY " + keys + (outermost ? "" : " " + String.join(" ", shown));
        int most = data.isLarge && oneIn(2) ? 2500 : 6;
        return (outermost && oneIn(3) ? "" : order)
                + (oneIn(4) ? "" : " LIMIT " + random.nextInt(most))
                + (oneIn(3) ? " OFFSET " + random.nextInt(most) : "");
    }

    private String aggregate(Set<String> scope) {
        String distinct = oneIn(3) ? "DISTINCT " : "";
        String argument = distinct + (oneIn(4) ? expression(scope, 1) : used(scope));
        return switch (random.nextInt(12)) {
            case 0, 1, 2 -> "COUNT(" + distinct + "*)";
            case 3, 4 -> "COUNT(" + argument + ")";
            case 5, 6 -> pick("MIN(", "MAX(") + argument + ")";
            case 7 -> pick("SUM(", "AVG(") + argument + ")";
            case 8, 9 ->
                pick("SUM(", "AVG(") + distinct
                        + pick("STRLEN(STR(%s))", "%s + 1").formatted(used(scope)) + ")";
            case 10 -> "STRLEN(GROUP_CONCAT(" + argument + pick("", "; SEPARATOR='--'") + "))";
            default -> "SAMPLE(" + argument + ")";
        };
    }

    private String group(Set<String> outer) {
        Set<String> scope = new TreeSet<>();
        StringBuilder text = new StringBuilder("{ ");
        if (room == 0 || !oneIn(5)) {
            text.append(some(room == 0 && mentioned.isEmpty() ? 4 : 2, "", () -> triple(scope)));
        }
        while (room > 0 && !oneIn(scope.isEmpty() ? 12 : 3)) {
            room--;
            text.append(element(scope)).append(' ').append(oneIn(4) ? triple(scope) : "");
        }
        outer.addAll(scope);
        return text.append('}').toString();
    }

    private String element(Set<String> scope) {
        if (oneIn(data.hasGraphs ? 4 : 80)) {
            return graph(scope);
        }
        return switch (random.nextInt(16)) {
            case 0, 1, 2 -> "OPTIONAL " + group(scope);
            case 3, 4 -> group(scope) + " UNION " + group(scope);
            case 5 -> "MINUS " + group(new TreeSet<>());
            case 6 -> "FILTER " + exists();
            case 7, 8 -> "FILTER(" + condition(scope, 2) + ")";
            case 9, 10 -> bind(scope);
            case 11 -> values(scope);
            case 12 -> inVariableGraph || inSelectExpression ? group(scope) : "{ " + select(scope, "", false) + " }";
            case 13 -> group(scope);
            default -> node(scope) + " " + path(2) + " " + node(scope) + " .";
        };
    }

    private String graph(Set<String> scope) {
        if (oneIn(20)) {
            return "GRAPH " + NIL + " { " + triple(scope) + "}";
        }
        boolean before = inVariableGraph;
        String name = oneIn(3) ? graphName() : pick("?g", "?g", variable());
        inVariableGraph = name.startsWith("?");
        // The parser drops a GRAPH that has no triple pattern of its own.
        String text = "GRAPH " + name + " { " + triple(scope) + (oneIn(2) ? group(scope) : "") + " }";
        if (inVariableGraph) {
            scope.add(name);
        }
        inVariableGraph = before;
        return text;
    }

    private String bind(Set<String> scope) {
        String expression = expression(scope, 2);
        String name = variable();
        boolean taken = scope.contains(name) || inVariableGraph || hasExists;
        return "BIND(" + expression + " AS " + added(taken ? "?x" + aliases++ : name, scope) + ")";
    }

    private String values(Set<String> scope) {
        Set<String> names = new TreeSet<>(List.of(variable(), variable()).subList(0, random.nextInt(1, 3)));
        scope.addAll(names);
        Supplier<String> row = () ->
                names.stream().map(name -> oneIn(5) ? "UNDEF" : constant()).collect(Collectors.joining(" ", "(", ")"));
        return "VALUES (" + String.join(" ", names) + ") { " + (oneIn(20) ? "" : some(4, " ", row)) + " }";
    }

    private String triple(Set<String> scope) {
        String subject = scope.isEmpty() || oneIn(3) ? node(scope) : added(used(scope), scope);
        String predicate = oneIn(8) ? added(variable(), scope) : predicate();
        String object = node(scope);
        // A second try keeps repeated variables rare enough for most queries to have solutions.
        return subject + " " + predicate + " " + (object.equals(subject) ? node(scope) : object) + " . ";
    }

    private String path(int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 10)) {
            case 0 -> predicate();
            case 1 -> oneIn(2) ? "^" + predicate() : "!(" + some(2, "|", () -> pick("", "", "^") + predicate()) + ")";
            case 2 -> path(depth - 1) + "/" + path(depth - 1);
            case 3 -> "(" + path(depth - 1) + "|" + path(depth - 1) + ")";
            case 4 -> "^(" + path(depth - 1) + ")";
            case 5, 6 -> predicate() + pick("*", "+", "?");
            default -> "(" + path(depth - 1) + ")" + pick("*", "+", "?");
        };
    }

    private String exists() {
        hasExists = true;
        return pick("EXISTS ", "NOT EXISTS ") + group(new TreeSet<>());
    }

    private String condition(Set<String> scope, int depth) {
        return switch (random.nextInt(depth == 0 ? 7 : 11)) {
            case 0 -> pick("BOUND(", "!BOUND(") + used(scope) + ")";
            case 1 -> pick("isIRI(", "isLiteral(", "!isBlank(", "isBlank(", "isNumeric(") + used(scope) + ")";
            case 2 -> pick("sameTerm(", "!sameTerm(") + used(scope) + ", " + operand(scope) + ")";
            case 3, 4 -> used(scope) + pick(" = ", " != ") + operand(scope);
            case 5 -> used(scope) + pick(" IN (", " NOT IN (") + some(3, ", ", () -> operand(scope)) + ")";
            case 6 ->
                pick("%s < 2", "%s >= 1", "STR(%s) > 'urn:x:n2'", "REGEX(STR(%s), '[12]')", "LANG(%s) = ''", "%s")
                        .formatted(used(scope));
            case 7 -> "!(" + condition(scope, depth - 1) + ")";
            case 8, 9 -> "(" + condition(scope, depth - 1) + pick(" && ", " || ") + condition(scope, depth - 1) + ")";
            default -> exists();
        };
    }

    private String expression(Set<String> scope, int depth) {
        return switch (random.nextInt(depth == 0 ? 4 : 7)) {
            case 0, 1 -> operand(scope);
            case 2 ->
                pick("STR(%s)", "IRI(STR(%s))", "STRLEN(STR(%s))", "DATATYPE(%s)")
                        .formatted(used(scope));
            case 3 -> used(scope) + pick(" + 1", " * 0", " - 1");
            case 4 -> "COALESCE(" + expression(scope, depth - 1) + ", " + operand(scope) + ")";
            case 5 -> "IF(" + condition(scope, depth - 1) + ", " + operand(scope) + ", " + operand(scope) + ")";
            default -> condition(scope, depth - 1);
        };
    }

    private String operand(Set<String> scope) {
        return oneIn(2) ? constant() : used(scope);
    }

    /** Mostly returns a variable that is in scope. */
    private String used(Set<String> scope) {
        return scope.isEmpty() || oneIn(6) ? pick(VARIABLES) : pick(List.copyOf(scope));
    }

    private String node(Set<String> scope) {
        return oneIn(7) ? constant() : added(variable(), scope);
    }

    private String variable() {
        String name = pick(VARIABLES.subList(0, random.nextInt(3, VARIABLES.size() + 1)));
        mentioned.add(name);
        return name;
    }

    private String constant() {
        return switch (random.nextInt(10)) {
            case 0 -> ":absent";
            case 1, 2 -> NTriplesUtil.toNTriplesString(pick(RandomData.LITERALS));
            default -> ":n" + random.nextInt(5);
        };
    }

    private String predicate() {
        return oneIn(40) ? ":absent" : ":n" + random.nextInt(RandomData.PREDICATES);
    }

    private static String added(String variable, Set<String> scope) {
        scope.add(variable);
        return variable;
    }

    private String some(int most, String separator, Supplier<String> part) {
        return Stream.generate(part).limit(1 + random.nextInt(most)).collect(Collectors.joining(separator));
    }

    private boolean oneIn(int cases) {
        return random.nextInt(cases) == 0;
    }

    private String pick(String... choices) {
        return pick(List.of(choices));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
