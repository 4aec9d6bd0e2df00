package io.github.hdtsail.spark;

import java.io.Serializable;
import java.util.EnumMap;

/** A number of terms for each section. */
final class SectionSizes implements Serializable {
    private static final long serialVersionUID = 1L;

    private final EnumMap<Section, Long> sizes = new EnumMap<>(Section.class);

    long get(Section section) {
        return sizes.getOrDefault(section, 0L);
    }

    void add(Section section, long count) {
        sizes.put(section, get(section) + count);
    }

    SectionSizes plus(SectionSizes other) {
        SectionSizes sum = new SectionSizes();
        for (Section section : Section.values()) {
            sum.add(section, get(section) + other.get(section));
        }
        return sum;
    }

    /** Returns the number of IDs that come before a section's first. */
    long idsBefore(Section section) {
        return section == Section.SUBJECTS || section == Section.OBJECTS ? get(Section.SHARED) : 0;
    }

    long lastId(Section section) {
        return idsBefore(section) + get(section);
    }
}
