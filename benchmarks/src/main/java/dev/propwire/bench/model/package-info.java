/**
 * The classes that every library binds the documents to, with fields in the order of the keys. A
 * key that is null throughout a document is a {@code String}.
 *
 * <p>The package is not null-marked: readers fill the fields after construction.
 */
package dev.propwire.bench.model;
