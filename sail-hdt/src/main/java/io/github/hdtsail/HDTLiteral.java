package io.github.hdtsail;

import io.github.hdtsail.LiteralSuffixes.Suffix;
import org.eclipse.rdf4j.model.impl.SimpleLiteral;
import org.jspecify.annotations.Nullable;

/** A literal from a file. It compares, prints and parses its label as its superclass does. */
final class HDTLiteral extends SimpleLiteral implements HDTValue {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Object space;
    private final transient long id;

    HDTLiteral(String label, Suffix suffix, Object space, long id) {
        this.space = space;
        this.id = id;
        setLabel(label);
        String language = suffix.language();
        if (language != null) {
            setLanguage(language);
        } else {
            setDatatype(suffix.datatype(), suffix.coreDatatype());
        }
    }

    @Override
    public @Nullable Object space() {
        return space;
    }

    @Override
    public long id() {
        return id;
    }
}
