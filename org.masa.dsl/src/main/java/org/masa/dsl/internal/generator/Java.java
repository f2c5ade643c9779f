package org.masa.dsl.internal.generator;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A piece of Java.
 *
 * @param weight how many literals and calls it holds, which is what fills a method and a class
 */
record Java(String text, int weight) {
    static Java of(String text) {
        return new Java(text, 1);
    }

    static int weight(List<Java> pieces) {
        return pieces.stream().mapToInt(Java::weight).sum();
    }

    static Java call(String method, Java... arguments) {
        return call(method, List.of(arguments));
    }

    static Java call(String method, List<Java> arguments) {
        String list = arguments.stream().map(Java::text).collect(Collectors.joining(", "));
        return new Java(method + "(" + list + ")", 1 + weight(arguments));
    }

    static Java statement(String method, Java argument) {
        return call(method, argument).statement();
    }

    Java between(String before, String after) {
        return new Java(before + text + after, weight);
    }

    Java statement() {
        return between("", ";");
    }
}
