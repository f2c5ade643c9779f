package org.masa.dsl.internal.generator;

import java.util.List;

/** A static method of the generated program. It is no record, because Xtend cannot read the source of one. */
final class JavaMethod {
    /** The return type, name and parameters. */
    final String signature;

    final String body;

    JavaMethod(String signature, List<String> statements) {
        this.signature = signature;
        this.body = String.join("\n", statements);
    }
}
