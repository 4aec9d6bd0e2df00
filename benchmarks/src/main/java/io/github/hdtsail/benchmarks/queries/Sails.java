package io.github.hdtsail.benchmarks.queries;

import io.github.hdtsail.HDTSail;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.rdf4j.sail.Sail;
import org.eclipse.rdf4j.sail.lmdb.LmdbStore;
import org.eclipse.rdf4j.sail.lmdb.config.LmdbStoreConfig;
import org.eclipse.rdf4j.sail.memory.MemoryStore;

/** Opens the engines that are Sails. Each has a class of its own, as no JVM has the libraries of all. */
final class Sails {
    private Sails() {}

    static final class Hdt {
        private Hdt() {}

        static Endpoint open(Path file) {
            return new SailEndpoint(new HDTSail(file));
        }
    }

    static final class Memory {
        private Memory() {}

        static Endpoint open(Path ntriples) throws IOException {
            return new SailEndpoint(new MemoryStore()).load(ntriples);
        }
    }

    static final class Lmdb {
        /** Only address space. Growing the maps would slow the load. */
        private static final long MAP_BYTES = 64L << 30;

        private Lmdb() {}

        static Endpoint open(Path ntriples, Path folder) throws IOException {
            boolean loaded = Files.exists(folder);
            LmdbStoreConfig config = new LmdbStoreConfig("spoc,posc,ospc");
            config.setTripleDBSize(MAP_BYTES).setValueDBSize(MAP_BYTES);
            SailEndpoint endpoint = new SailEndpoint(new LmdbStore(folder.toFile(), config));
            return loaded ? endpoint : endpoint.load(ntriples);
        }
    }

    /** By reflection, so that the project's build does not need this large library for one constructor. */
    static final class QEndpoint {
        private QEndpoint() {}

        static Endpoint open(Path folder) throws ReflectiveOperationException {
            return new SailEndpoint(Class.forName("com.the_qa_company.qendpoint.store.EndpointStore")
                    .asSubclass(Sail.class)
                    .getConstructor(Path.class)
                    .newInstance(folder));
        }
    }
}
