package org.masa.dsl.internal.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Spreads statements over methods and classes: a method holds 64 KB of code, and a class 65,535 constants. */
final class Methods {
    /** A literal or call takes at most 10 bytes. */
    static final int METHOD_WEIGHT = 2_500;

    /** A literal or call takes at most three constants, and the class also holds the method that builds the line. */
    private static final int CLASS_WEIGHT = 15_000;

    /** The one parameter of a method, which its statements work on. */
    record Parameter(String type, String name) {}

    private final Map<String, Integer> uses = new HashMap<>();
    private final List<String> own = new ArrayList<>();
    private final Map<String, List<String>> nested = new LinkedHashMap<>();
    private List<String> current = own;
    private String qualifier = "";
    private int weight;

    List<String> own() {
        return own;
    }

    Map<String, List<String>> nested() {
        return nested;
    }

    /** Defines a method for any number of statements, and returns the name to call it by. */
    String define(String name, Parameter parameter, List<Java> statements) {
        return define("void", name, parameter.type + " " + parameter.name, fit(name, parameter, statements));
    }

    /** Defines a method for statements that fit in one, and returns the name to call it by. */
    String define(String returnType, String name, String parameters, List<Java> statements) {
        int more = 1 + Java.weight(statements);
        if (weight + more > CLASS_WEIGHT) {
            String className = "Part" + (nested.size() + 2);
            current = new ArrayList<>();
            nested.put(className, current);
            qualifier = className + ".";
            weight = 0;
        }
        weight += more;
        int use = uses.merge(name, 1, Integer::sum);
        String unique = use == 1 ? name : name + "_" + use;
        String body = statements.stream().map(Java::text).collect(Collectors.joining("\n"));
        current.add("private static " + returnType + " " + unique + "(" + parameters + ") {\n" + body.indent(4) + "}");
        return qualifier + unique;
    }

    /** Returns the statements if they fit in one method, else calls of new methods that hold them. */
    List<Java> fit(String name, Parameter parameter, List<Java> statements) {
        if (statements.size() == 1 || Java.weight(statements) <= METHOD_WEIGHT) {
            return statements;
        }
        List<Java> calls = new ArrayList<>();
        for (int start = 0, end = 0; start < statements.size(); start = end) {
            int sum = statements.get(end++).weight();
            while (end < statements.size() && sum + statements.get(end).weight() <= METHOD_WEIGHT) {
                sum += statements.get(end++).weight();
            }
            String part = define(name + "Part" + (calls.size() + 1), parameter, statements.subList(start, end));
            calls.add(Java.call(part, Java.of(parameter.name)).statement());
        }
        return fit(name, parameter, calls);
    }
}
