/** Succinct data structures that are written once and read from mapped bytes. */
module io.github.hdtsail.succinct {
    requires static transitive org.jspecify;
    // Java 17 has no other way to release a mapping before the garbage collector does.
    requires jdk.unsupported;

    exports io.github.hdtsail.succinct;
}
