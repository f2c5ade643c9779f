package org.masa.solver;

/**
 * One way in which a plan breaks its line.
 *
 * @param code the kind of fault, stable across releases, such as {@code agent-overlap}
 * @param message what is wrong, with names and times
 * @param origin the statement that is broken, or {@link Origin#NONE}
 */
public record Violation(String code, String message, Origin origin) {}
