package org.masa.dsl.internal.generator;

import java.util.Map;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.IFileSystemAccess;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.masa.dsl.internal.LineResource;

/** Writes one Java class that builds a file's line through the solver's public API, solves it and prints the plan. */
public final class LineGenerator extends AbstractGenerator {
    /** How every generated file starts. */
    public static final String MARK = JavaProgram.MARK;

    /** A source file. Its path has slashes, and starts in the source folder. */
    public record JavaFile(String path, String text) {}

    private static final class Context extends GeneratorContext {
        private final String packageName;

        Context(String packageName) {
            this.packageName = packageName;
        }
    }

    /** Returns the class for a well-formed file. An empty package name is the unnamed package. */
    public static JavaFile compile(LineResource resource, String packageName) {
        InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();
        new LineGenerator().doGenerate(resource, files, new Context(packageName));
        Map.Entry<String, CharSequence> file =
                files.getTextFiles().entrySet().iterator().next();
        return new JavaFile(
                file.getKey().substring(IFileSystemAccess.DEFAULT_OUTPUT.length()),
                file.getValue().toString());
    }

    /** Writes nothing for a file that is not well formed. */
    @Override
    public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
        String packageName = context instanceof Context own ? own.packageName : "";
        ((LineResource) resource).line().ifPresent(line -> {
            JavaProgram program = BuilderCalls.program(line);
            String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
            // A template ends its lines as the platform does.
            String text = JavaTemplate.render(packageName, program).toString().replace("\r\n", "\n");
            files.generateFile(folder + program.className + ".java", text.replaceAll("(?m)^ +$", ""));
        });
    }
}
