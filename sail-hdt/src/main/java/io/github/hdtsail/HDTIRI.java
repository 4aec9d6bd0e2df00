package io.github.hdtsail;

import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.base.AbstractIRI;
import org.jspecify.annotations.Nullable;

/** An IRI as a file spells it. It is not validated, since published files hold relative IRIs. */
final class HDTIRI extends AbstractIRI implements HDTValue {
    private static final long serialVersionUID = 1L;

    private final String text;
    private final transient @Nullable Object space;
    private final transient long id;

    HDTIRI(String text, @Nullable Object space, long id) {
        this.text = text;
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
    public String stringValue() {
        return text;
    }

    @Override
    public String getNamespace() {
        return text.substring(0, localNameStart());
    }

    @Override
    public String getLocalName() {
        return text.substring(localNameStart());
    }

    /** Splits by the rule of {@link IRI}. With no separator at all, everything is the local name. */
    private int localNameStart() {
        int separator = text.indexOf('#');
        if (separator < 0) {
            separator = text.lastIndexOf('/');
        }
        if (separator < 0) {
            separator = text.lastIndexOf(':');
        }
        return separator + 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof IRI iri && text.equals(iri.stringValue()));
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
