package org.masa.dsl.internal.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chains of calls and lists of names, of any length, within what the compiler takes. */
record Chains(Methods methods, Values values) {
    private static final int LINE_WIDTH = 110;
    private static final String WRAP = "\n        ";

    /** The compiler recurses once for each call of a chain. */
    private static final int LONGEST_CHAIN = 50;

    private static final int LONGEST_LIST = 50;
    private static final int NAMES_IN_A_STATEMENT = 8;

    /** Returns the names as arguments; a long list comes from a method of its own. */
    List<Java> names(List<String> names) {
        List<Java> literals = names.stream().map(JavaText::string).toList();
        if (literals.size() <= LONGEST_LIST) {
            return literals;
        }
        Methods.Parameter list = new Methods.Parameter(values.type(List.class) + "<String>", "names");
        List<Java> additions = new ArrayList<>();
        for (int start = 0; start < literals.size(); start += NAMES_IN_A_STATEMENT) {
            List<Java> some = literals.subList(start, Math.min(literals.size(), start + NAMES_IN_A_STATEMENT));
            additions.add(Java.call("names.addAll", Java.call("List.of", some)).statement());
        }
        List<Java> body = new ArrayList<>();
        body.add(Java.of("List<String> names = new " + values.type(ArrayList.class) + "<>();"));
        body.addAll(methods.fit("listNames", list, additions));
        body.add(Java.of("return names.toArray(new String[0]);"));
        return List.of(Java.call(methods.define("String[]", "listNames", "", body)));
    }

    /** Returns a chain in which each call makes a new value from the last, in a method of its own if they are many. */
    Java expression(List<Java> calls, Class<?> value, String variable) {
        if (calls.size() <= LONGEST_CHAIN) {
            return new Java(calls.stream().map(Java::text).collect(Collectors.joining(".")), Java.weight(calls));
        }
        String type = values.type(value);
        List<Java> body = new ArrayList<>(List.of(calls.get(0).between(type + " " + variable + " = ", ";")));
        calls.stream().skip(1).forEach(call -> body.add(call.between(variable + " = " + variable + ".", ";")));
        body.add(Java.of("return " + variable + ";"));
        return Java.call(methods.define(type, "make" + type, "", body));
    }

    /** Returns a statement that makes the calls on what {@code head} returns, in a method of its own if they are many. */
    Java chain(Java head, List<Java> calls, Class<?> builder, String variable) {
        int weight = head.weight() + Java.weight(calls);
        if (calls.size() > LONGEST_CHAIN || weight > Methods.METHOD_WEIGHT) {
            List<Java> statements = calls.stream()
                    .map(call -> call.between(variable + ".", ";"))
                    .toList();
            String method = methods.define(
                    "complete" + JavaText.camelCase(variable),
                    new Methods.Parameter(values.type(builder), variable),
                    statements);
            return Java.call(method, head).statement();
        }
        List<String> parts =
                Stream.concat(Stream.of(head), calls.stream()).map(Java::text).toList();
        String oneLine = String.join(".", parts);
        return new Java(oneLine.length() <= LINE_WIDTH ? oneLine : String.join(WRAP + ".", parts), weight).statement();
    }
}
