package org.masa.dsl.internal.generator;

import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.masa.dsl.internal.LineResource;
import org.masa.solver.Line;

/** Writes one Java class that builds a file's line through the solver's public API, solves it and prints the plan. */
public final class LineGenerator extends AbstractGenerator {
    /** How every generated file starts. */
    public static final String MARK = JavaProgram.MARK;

    /** A source file. Its path has slashes, and starts in the source folder. */
    public record JavaFile(String path, String text) {}

    /** An empty package name is the unnamed package. */
    public static JavaFile compile(Line line, String packageName) {
        JavaProgram program = BuilderCalls.program(line);
        String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
        // A template ends its lines as the platform does.
        String text = JavaTemplate.render(packageName, program).toString().replace("\r\n", "\n");
        return new JavaFile(folder + program.className + ".java", text.replaceAll("(?m)^ +$", ""));
    }

    /** Writes into the unnamed package, and nothing for a file that is not well formed. */
    @Override
    public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
        ((LineResource) resource)
                .validation()
                .line()
                .map(line -> compile(line, ""))
                .ifPresent(file -> files.generateFile(file.path(), file.text()));
    }
}
