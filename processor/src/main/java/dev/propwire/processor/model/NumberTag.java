package dev.propwire.processor.model;

/**
 * The tag of a subtype in Qt streams.
 *
 * @param type the name of an integer constant of {@code StreamType}
 */
public record NumberTag(String type, long number) {}
