package io.github.hdtsail.query;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The graph in which a {@link Path} is walked.
 *
 * @param slot the variable that names it, if any; the hop uses the same slot
 * @param names the graphs that this variable ranges over
 * @param nodes gives patterns that bind a slot to the graph's subjects and objects, with repeats. It is null where any
 *     node of the store will do: the graph is the whole store, or the path has at least one triple.
 */
record PathGraph(int slot, @Nullable Node names, @Nullable IntFunction<Node> nodes) {}
