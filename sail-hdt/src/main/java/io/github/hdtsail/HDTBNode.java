package io.github.hdtsail;

import org.eclipse.rdf4j.model.base.AbstractBNode;
import org.jspecify.annotations.Nullable;

/** A blank node, under the label that the file gives it. */
final class HDTBNode extends AbstractBNode implements HDTValue {
    private static final long serialVersionUID = 1L;

    private final String label;
    private final transient @Nullable Object space;
    private final transient long id;

    HDTBNode(String label, Object space, long id) {
        this.label = label;
        this.space = space;
        this.id = id;
    }

    @Override
    public @Nullable Object space() {
        return space;
    }

    @Override
    public long id() {
        return id;
    }

    @Override
    public String getID() {
        return label;
    }
}
