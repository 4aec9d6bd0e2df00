package io.github.hdtsail;

import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.succinct.Bytes;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A Sail's namespaces. HDT stores none, so they are the configured ones, and the well-known ones that the data uses.
 * Those are looked up in the dictionary when they are first asked for. Thread-safe.
 */
final class Prefixes {
    private static final String XSD = "http://www.w3.org/2001/XMLSchema#";

    private static final String WELL_KNOWN = """
            bibo http://purl.org/ontology/bibo/
            cc http://creativecommons.org/ns#
            crm http://www.cidoc-crm.org/cidoc-crm/
            dbo http://dbpedia.org/ontology/
            dbp http://dbpedia.org/property/
            dbr http://dbpedia.org/resource/
            dc http://purl.org/dc/elements/1.1/
            dcat http://www.w3.org/ns/dcat#
            dcterms http://purl.org/dc/terms/
            doap http://usefulinc.com/ns/doap#
            foaf http://xmlns.com/foaf/0.1/
            geo http://www.opengis.net/ont/geosparql#
            gn http://www.geonames.org/ontology#
            gr http://purl.org/goodrelations/v1#
            obo http://purl.obolibrary.org/obo/
            org http://www.w3.org/ns/org#
            owl http://www.w3.org/2002/07/owl#
            prov http://www.w3.org/ns/prov#
            qb http://purl.org/linked-data/cube#
            rdf http://www.w3.org/1999/02/22-rdf-syntax-ns#
            rdfs http://www.w3.org/2000/01/rdf-schema#
            schema http://schema.org/
            sdo https://schema.org/
            sh http://www.w3.org/ns/shacl#
            sioc http://rdfs.org/sioc/ns#
            skos http://www.w3.org/2004/02/skos/core#
            skosxl http://www.w3.org/2008/05/skos-xl#
            sosa http://www.w3.org/ns/sosa/
            time http://www.w3.org/2006/time#
            vcard http://www.w3.org/2006/vcard/ns#
            void http://rdfs.org/ns/void#
            wd http://www.wikidata.org/entity/
            wdt http://www.wikidata.org/prop/direct/
            wgs84 http://www.w3.org/2003/01/geo/wgs84_pos#
            wikibase http://wikiba.se/ontology#
            xsd http://www.w3.org/2001/XMLSchema#
            """;

    private final HDTStore store;
    private final Map<String, String> configured;
    private volatile @Nullable Map<String, String> all;

    Prefixes(HDTStore store, Map<String, String> configured) {
        this.store = store;
        this.configured = configured;
    }

    /** Returns the namespaces by prefix. A configured one displaces a well-known one with its prefix or its name. */
    Map<String, String> all() {
        Map<String, String> found = all;
        if (found == null) {
            found = new TreeMap<>();
            for (String line : WELL_KNOWN.lines().toList()) {
                String namespace = line.substring(line.indexOf(' ') + 1);
                if (!configured.containsValue(namespace) && isUsed(namespace)) {
                    found.put(line.substring(0, line.indexOf(' ')), namespace);
                }
            }
            found.putAll(configured);
            found = Collections.unmodifiableMap(found);
            all = found;
        }
        return found;
    }

    private boolean isUsed(String namespace) {
        return store.read(() -> {
            // Datatypes end their literals and cannot be searched for, but nearly all are XML Schema's.
            return store.dictionary().hasTermStartingWith(Bytes.of(namespace))
                    || (namespace.equals(XSD) && store.dictionary().hasTermStartingWith(Bytes.of("\"")));
        });
    }
}
