package io.github.hdtsail.config;

import io.github.hdtsail.HDTSail;
import org.eclipse.rdf4j.sail.Sail;
import org.eclipse.rdf4j.sail.config.SailConfigException;
import org.eclipse.rdf4j.sail.config.SailFactory;
import org.eclipse.rdf4j.sail.config.SailImplConfig;

/** Creates an {@link HDTSail} from an {@link HDTSailConfig}. RDF4J finds it through {@code ServiceLoader}. */
public final class HDTSailFactory implements SailFactory {
    /** The Sail type to give in a configuration. */
    public static final String SAIL_TYPE = "hdtsail:HDTSail";

    @Override
    public String getSailType() {
        return SAIL_TYPE;
    }

    @Override
    public SailImplConfig getConfig() {
        return new HDTSailConfig();
    }

    @Override
    public Sail getSail(SailImplConfig config) {
        if (!(config instanceof HDTSailConfig own)) {
            throw new SailConfigException(
                    "Expected the configuration of a " + SAIL_TYPE + ", found " + config.getType());
        }
        own.validate();
        HDTSail sail = new HDTSail(own.paths(), own.options());
        sail.setIterationCacheSyncThreshold(own.getIterationCacheSyncThreshold());
        return sail;
    }
}
