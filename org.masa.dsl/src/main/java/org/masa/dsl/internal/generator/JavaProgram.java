package org.masa.dsl.internal.generator;

import java.util.List;
import java.util.Map;

/** What the template fills in. It is no record, because Xtend cannot read the source of one. */
final class JavaProgram {
    static final String MARK = "// Written by masa compile.";

    final String className;
    final List<String> staticImports;
    final List<String> imports;

    /** The statements that fill in the line's builder. */
    final String body;

    final List<String> methods;

    /** Further methods, by the name of their class. */
    final Map<String, List<String>> nestedClasses;

    JavaProgram(String className, List<String> statements, Values values, Methods all) {
        this.className = className;
        staticImports = values.staticImports();
        imports = values.imports();
        body = String.join("\n", statements);
        methods = all.own();
        nestedClasses = all.nested();
    }
}
