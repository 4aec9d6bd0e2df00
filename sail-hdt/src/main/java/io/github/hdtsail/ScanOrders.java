package io.github.hdtsail;

import io.github.hdtsail.index.TripleIndex;
import io.github.hdtsail.index.TripleOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.rdf4j.common.order.StatementOrder;
import org.eclipse.rdf4j.sail.SailException;
import org.jspecify.annotations.Nullable;

/**
 * Maps RDF4J's statement orders to an index's triple orders, for each of the eight pattern shapes.
 * A shape is given as three flags: whether the subject, the predicate and the object are bound.
 *
 * <p>Only S and O are offered. RDF4J has one comparator for all positions, and predicates are
 * numbered apart from nodes.
 */
final class ScanOrders {
    private static final int SUBJECT = 4;
    private static final int PREDICATE = 2;
    private static final int OBJECT = 1;
    private static final int SHAPES = 8;
    private static final int SUBJECT_POSITION = 0;
    private static final int OBJECT_POSITION = 2;

    private final List<TripleOrder> cheapest = new ArrayList<>(SHAPES);
    private final List<Map<StatementOrder, TripleOrder>> sorted = new ArrayList<>(SHAPES);

    ScanOrders(TripleIndex index) {
        for (int shape = 0; shape < SHAPES; shape++) {
            boolean s = (shape & SUBJECT) != 0;
            boolean p = (shape & PREDICATE) != 0;
            boolean o = (shape & OBJECT) != 0;
            List<TripleOrder> available = index.orders(s, p, o);
            Map<StatementOrder, TripleOrder> offers = new EnumMap<>(StatementOrder.class);
            for (TripleOrder order : available) {
                // A bound position is sorted in any order, and an open one if it is the first to vary.
                int leading = order.firstUnbound(s, p, o);
                if (s || leading == SUBJECT_POSITION) {
                    offers.putIfAbsent(StatementOrder.S, order);
                }
                if (o || leading == OBJECT_POSITION) {
                    offers.putIfAbsent(StatementOrder.O, order);
                }
            }
            cheapest.add(available.get(0));
            sorted.add(Collections.unmodifiableMap(offers));
        }
    }

    /** Returns the orders in which a pattern of this shape can be scanned. */
    Set<StatementOrder> supported(boolean s, boolean p, boolean o) {
        return sorted.get(shape(s, p, o)).keySet();
    }

    /**
     * Returns the cheapest triple order that gives the wanted order, or any if none is wanted.
     *
     * @throws SailException if the order is not {@link #supported}
     */
    TripleOrder choose(boolean s, boolean p, boolean o, @Nullable StatementOrder wanted) {
        if (wanted == null) {
            return cheapest.get(shape(s, p, o));
        }
        TripleOrder order = sorted.get(shape(s, p, o)).get(wanted);
        if (order == null) {
            String pattern = (s ? "S" : "?") + (p ? "P" : "?") + (o ? "O" : "?");
            throw new SailException("The pattern %s cannot be read in %s order; its orders are %s"
                    .formatted(pattern, wanted, supported(s, p, o)));
        }
        return order;
    }

    private static int shape(boolean s, boolean p, boolean o) {
        return (s ? SUBJECT : 0) | (p ? PREDICATE : 0) | (o ? OBJECT : 0);
    }
}
