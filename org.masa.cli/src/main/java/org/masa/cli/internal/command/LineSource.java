package org.masa.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.DiagnosticPrinter;
import org.masa.cli.internal.io.Input;
import org.masa.dsl.Diagnostic;
import org.masa.dsl.LineFile;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.solver.Line;

/** A {@code .line} file that a call names, parsed and checked. That it cannot be read is one of its diagnostics. */
record LineSource(Console console, Input input, LineFile file) {
    /** More would push the result off the screen. */
    private static final int MAX_BESIDE_A_RESULT = 20;

    private static final Set<String> ABOUT_TAKT = Set.of(Code.TAKT_UNREACHABLE.id(), Code.LONG_WAIT.id());

    static LineSource read(Console console, Path argument) {
        Input input = new Input(console, argument);
        LineFile file = input.path().map(LineFile::read).orElseGet(() -> LineFile.decode("stdin", input.bytes()));
        return new LineSource(console, input, file);
    }

    Optional<Line> line() {
        return file.line();
    }

    void print(List<Diagnostic> diagnostics) {
        new DiagnosticPrinter(console, input.name(), file.text()).print(diagnostics);
    }

    void printErrors() {
        printSome(LineSource::isError, "errors");
    }

    /** The errors of a file that has a line prove that it has no plan, unless another count or mix has cured them. */
    void printProofsFor(Line changed) {
        if (line().filter(own -> own.types().equals(changed.types())
                        && own.mix() == changed.mix()
                        && own.products().equals(changed.products())
                        && own.rows().equals(changed.rows()))
                .isPresent()) {
            printErrors();
        }
    }

    /** Leaves out those about the file's takt if the call gives another. */
    void printWarnings(boolean hasOtherTakt) {
        printSome(found -> !isError(found) && !(hasOtherTakt && ABOUT_TAKT.contains(found.code())), "warnings");
    }

    private static boolean isError(Diagnostic diagnostic) {
        return diagnostic.severity() == Diagnostic.Severity.ERROR;
    }

    private void printSome(Predicate<Diagnostic> wanted, String noun) {
        List<Diagnostic> chosen = file.diagnostics().stream().filter(wanted).toList();
        print(chosen.subList(0, Math.min(chosen.size(), MAX_BESIDE_A_RESULT)));
        if (chosen.size() > MAX_BESIDE_A_RESULT) {
            console.note("masa: 'masa check' lists all " + chosen.size() + " " + noun);
        }
    }
}
