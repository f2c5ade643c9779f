package org.masa.cli.internal.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.lang.model.SourceVersion;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.ExitCode;
import org.masa.cli.internal.io.Failure;
import org.masa.cli.internal.io.Output;
import org.masa.dsl.LineFile;
import org.masa.dsl.internal.generator.LineGenerator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compile", description = "Write Java that builds a line and solves it.")
final class CompileCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "The .line file; - is standard input.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The source folder to write the class into; it is created if needed.")
    private Path folder = Path.of("");

    @Option(names = "--package", paramLabel = "NAME", description = "The class's Java package. Default: none.")
    private String packageName = "";

    @Override
    public ExitCode run(Console console) {
        if (!packageName.isEmpty() && !(packageName.matches("[\\w.]+") && SourceVersion.isName(packageName))) {
            throw Failure.wrongCall(
                    "'" + packageName + "' is no Java package name in ASCII.\nGive one such as com.example.plant.");
        }
        LineSource source = LineSource.read(console, file);
        LineFile checked = source.file();
        source.print(checked.diagnostics());
        if (checked.hasErrors()) {
            return checked.line().isPresent() ? ExitCode.INFEASIBLE : ExitCode.BAD_FILE;
        }
        LineGenerator.JavaFile java = LineGenerator.compile(checked.line().orElseThrow(), packageName);
        Path target = folder.resolve(java.path());
        prepare(target);
        Output.to(console, target, source.input()).write(java.text());
        console.print(target + "\n");
        return ExitCode.DONE;
    }

    /** The user chose the folder but not the file's name, so it may be that of their own work. */
    private void prepare(Path target) {
        try {
            if (Files.exists(folder) && !Files.isDirectory(folder)) {
                throw new IOException("'" + folder + "' is a file, not a folder");
            }
            Files.createDirectories(target.toAbsolutePath().getParent());
            if (Files.isRegularFile(target) && !isGenerated(target)) {
                throw Failure.badFile("'" + target + "' exists, and masa compile did not write it.\n"
                        + "Move it away, or give --output another folder.");
            }
        } catch (IOException cause) {
            throw Failure.cannot("write '" + target + "'", cause);
        }
    }

    private static boolean isGenerated(Path target) throws IOException {
        try (InputStream in = Files.newInputStream(target)) {
            return new String(in.readNBytes(LineGenerator.MARK.length()), ISO_8859_1).equals(LineGenerator.MARK);
        }
    }
}
