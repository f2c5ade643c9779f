package org.masa.dsl.internal.generator;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A piece of Java.
 *
 * @param weight how many literals and calls it holds, which is what fills a method and a class
 */
record Code(String text, int weight) {
    static Code of(String text) {
        return new Code(text, 1);
    }

    static int weight(List<Code> pieces) {
        return pieces.stream().mapToInt(Code::weight).sum();
    }

    static Code call(String method, Code... arguments) {
        return call(method, List.of(arguments));
    }

    static Code call(String method, List<Code> arguments) {
        String list = arguments.stream().map(Code::text).collect(Collectors.joining(", "));
        return new Code(method + "(" + list + ")", 1 + weight(arguments));
    }

    Code between(String before, String after) {
        return new Code(before + text + after, weight);
    }

    Code statement() {
        return between("", ";");
    }
}
