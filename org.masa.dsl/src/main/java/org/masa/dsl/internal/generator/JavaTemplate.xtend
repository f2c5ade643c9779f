package org.masa.dsl.internal.generator

/** The text of the generated class. Users' names reach it only inside finished literals, never in a comment. */
package class JavaTemplate {
    def static CharSequence render(String packageName, JavaProgram program) '''
        «JavaProgram.MARK» To change the line, edit its .line file and compile that again.
        «IF !packageName.empty»
            package «packageName»;
        «ENDIF»

        «FOR name : program.staticImports AFTER '\n'»
            import static «name»;
        «ENDFOR»
        «FOR name : program.imports»
            import «name»;
        «ENDFOR»

        /** An assembly line, and a program that solves it. */
        public final class «program.className» {
            private «program.className»() {}

            /** Solves the line and prints the plan. */
            public static void main(String[] args) {
                Line line = line();
                Result result = Masa.solve(line, Options.defaults());
                System.out.writeBytes(Report.of(line, result).text().getBytes(StandardCharsets.UTF_8));
                System.out.flush();
            }

            /** Builds the line. */
            public static Line line() {
                «program.body»
                return line.build();
            }
            «FOR method : program.methods»

                «method»
            «ENDFOR»
            «FOR nested : program.nestedClasses.entrySet»

                /** More of the line: one class has no room for all of it. */
                private static final class «nested.key» {
                    «FOR method : nested.value SEPARATOR '\n'»
                        «method»
                    «ENDFOR»
                }
            «ENDFOR»
        }
    '''
}
