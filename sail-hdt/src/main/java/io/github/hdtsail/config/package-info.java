/** Lets RDF4J's repository managers, Server, Workbench and Console create an HDTSail from a configuration. */
@NullMarked
package io.github.hdtsail.config;

import org.jspecify.annotations.NullMarked;
