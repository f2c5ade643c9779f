package org.masa.dsl.internal.syntax;

import java.util.List;

/**
 * What the parser reads in place of a stretch of faulty text.
 *
 * @param words one token each; none to skip the stretch
 */
record Patch(int from, int to, List<String> words) {}
