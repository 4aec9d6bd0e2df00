package io.github.hdtsail.spark;

import io.github.hdtsail.build.Roles;

/** The sections of a dictionary, in the order of the file. */
enum Section {
    SHARED,
    SUBJECTS,
    PREDICATES,
    OBJECTS,
    GRAPHS;

    static Section of(int roles) {
        return switch (roles) {
            case Roles.SUBJECT -> SUBJECTS;
            case Roles.OBJECT -> OBJECTS;
            case Roles.PREDICATE -> PREDICATES;
            case Roles.GRAPH -> GRAPHS;
            default -> SHARED;
        };
    }
}
