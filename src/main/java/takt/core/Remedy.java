package takt.core;

import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * What could be had in place of a solution that does not exist.
 *
 * @param details the same as fields, for the {@code details} of the result
 */
public record Remedy(String text, ObjectNode details) {}
