package org.masa.dsl;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Findings;
import org.masa.dsl.internal.scoping.LineLinker;
import org.masa.dsl.internal.syntax.Parsers;
import org.masa.dsl.internal.syntax.Source;
import org.masa.dsl.internal.text.Decoder;
import org.masa.dsl.internal.text.LineIndex;
import org.masa.dsl.internal.validation.Validation;
import org.masa.solver.Line;

/**
 * A {@code .line} file, parsed and checked. Whatever is wrong with it, even that it is missing, is among its {@link
 * #diagnostics()}; nothing is thrown. Any number of threads may read files at once.
 */
public final class LineFile {
    /** The size of the largest file that is read. */
    public static final int MAX_BYTES = 16 << 20;

    private final String name;
    private final String text;
    private final List<Diagnostic> diagnostics;
    private final boolean hasSyntaxErrors;
    private final Optional<Line> line;

    private LineFile(String name, String text, Findings findings, Optional<Line> line) {
        this.name = name;
        this.text = text;
        this.diagnostics = findings.diagnostics();
        this.hasSyntaxErrors = findings.has(Code.Effect.UNPARSABLE);
        this.line = line;
    }

    /** Reads a file in UTF-8, UTF-16, UTF-32 or Windows-1252. */
    public static LineFile read(Path path) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            return refused(name, Code.UNREADABLE_FILE, "this is a folder, not a file", "Name a .line file inside it.");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return decode(name, in.readNBytes(MAX_BYTES + 1));
        } catch (NoSuchFileException e) {
            return refused(name, Code.MISSING_FILE, "the file does not exist", "Check its name and its folder.");
        } catch (AccessDeniedException e) {
            return refused(
                    name, Code.UNREADABLE_FILE, "the file cannot be read: permission denied", "Check who may read it.");
        } catch (IOException e) {
            String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
            return refused(
                    name, Code.UNREADABLE_FILE, "the file cannot be read: " + reason, "Check its path and its drive.");
        }
    }

    /** Reads a file's bytes. The name, without folders and ending, names a line that does not name itself. */
    public static LineFile decode(String name, byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            return tooLarge(name);
        }
        try {
            return parse(name, Decoder.decode(bytes).text());
        } catch (Decoder.NotTextException e) {
            return refused(
                    name,
                    Code.BINARY_FILE,
                    "the file cannot be read: " + e.getMessage(),
                    "Save it as plain text in UTF-8. A spreadsheet goes through 'masa import'.");
        }
    }

    /** Reads a file's text. The name, without folders and ending, names a line that does not name itself. */
    public static LineFile parse(String name, String text) {
        if (text.length() > MAX_BYTES) {
            return tooLarge(name);
        }
        LineModel model = Parsers.parse(text);
        new LineLinker().link(model);
        Optional<Line> line = new Validation(model, name).line();
        return new LineFile(name, text, Source.of(model).findings(), line);
    }

    private static LineFile tooLarge(String name) {
        return refused(
                name,
                Code.TOO_LARGE,
                "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB",
                "Split the line into several files.");
    }

    private static LineFile refused(String name, Code code, String message, String remedy) {
        Findings findings = new Findings();
        findings.add(code, new LineIndex("").range(0, 0), message, remedy);
        return new LineFile(name, "", findings, Optional.empty());
    }

    /** Returns the name or path under which the file was read. */
    public String name() {
        return name;
    }

    /** Returns the text that all offsets count in; empty if the file could not be read. */
    public String text() {
        return text;
    }

    /** Returns the errors and warnings, in file order. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Returns whether any diagnostic is an error. */
    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR);
    }

    /** Returns whether the file could not be read, is empty, or does not follow the grammar. */
    public boolean hasSyntaxErrors() {
        return hasSyntaxErrors;
    }

    /** Returns the line if the file is well formed: its only errors, if any, are proofs that no plan exists. */
    public Optional<Line> line() {
        return line;
    }
}
