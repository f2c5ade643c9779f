package org.masa.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.ExitCode;
import org.masa.cli.internal.io.Input;
import org.masa.dsl.Diagnostic;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.Diagnostic.Severity;
import org.masa.dsl.internal.text.Decoder;
import org.masa.dsl.internal.text.LineIndex;
import org.masa.report.PlanFile;
import org.masa.report.PlanFileException;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Origin;
import org.masa.solver.Violation;
import org.masa.solver.internal.Times;
import org.masa.solver.internal.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Check a plan against its line, also one that was edited by hand.")
final class VerifyCommand implements Subcommand {
    private static final Range WHOLE_FILE = new Range(0, 0, 0, 0);

    @Parameters(index = "0", paramLabel = "FILE", description = "The .line file, or - for standard input.")
    private Path lineFile = Path.of("-");

    @Parameters(index = "1", paramLabel = "PLAN", description = "The plan as JSON, or - for standard input.")
    private Path planFile = Path.of("-");

    @Mixin
    private LineChanges changes = new LineChanges();

    @Mixin
    private DiagnosticReport report = new DiagnosticReport();

    @Override
    public ExitCode run(Console console) {
        Input.requireNotBothStandard(lineFile, planFile);
        LineSource source = LineSource.read(console, lineFile);
        if (source.line().isEmpty()) {
            report.add(source, source.file().diagnostics());
            return report.finish(console);
        }
        Line line = changes.applyTo(source.line().get(), console);
        Input input = Input.read(console, planFile);
        try {
            PlanFile plan = PlanFile.parse(Decoder.decode(input.bytes()).text());
            judge(source, line, input.name(), plan);
        } catch (Decoder.NotTextException | PlanFileException malformed) {
            String remedy = "'masa solve FILE --output plan.json' writes a plan in the right form.";
            addToPlan(
                    console,
                    input.name(),
                    Severity.ERROR,
                    "malformed-plan",
                    String.valueOf(malformed.getMessage()),
                    remedy);
        }
        return report.finish(console);
    }

    private void judge(LineSource source, Line line, String planName, PlanFile plan) {
        Console console = source.console();
        for (String warning : plan.warnings(line)) {
            addToPlan(console, planName, Severity.WARNING, "stale-plan", warning, "");
        }
        List<Violation> violations = Masa.verify(line, plan.plan());
        LineIndex index = new LineIndex(source.file().text());
        for (Violation violation : violations) {
            Origin origin = violation.origin();
            if (origin.line() == 0) {
                addToPlan(console, planName, Severity.ERROR, violation.code(), violation.message(), "");
            } else {
                Range statement = index.range(origin.offset(), origin.offset() + origin.length());
                Diagnostic broken = diagnostic(Severity.ERROR, violation.code(), violation.message(), "", statement);
                report.add(source, List.of(broken));
            }
        }
        if (!violations.isEmpty()) {
            OtherMix.flagsFor(line, plan)
                    .ifPresent(flags -> addToPlan(
                            console,
                            planName,
                            Severity.WARNING,
                            "other-mix",
                            "The plan has the times of another mix of products.",
                            "It is valid with " + flags + "."));
        }
        if (report.isText()) {
            console.print(
                    violations.isEmpty()
                            ? "The plan is valid. Cycle time "
                                    + Times.exact(plan.plan().cycleTime(), line.unit()) + ".\n"
                            : "The plan breaks the line: " + Words.count(violations.size(), "violation") + ".\n");
        }
    }

    private void addToPlan(
            Console console, String planName, Severity severity, String code, String message, String remedy) {
        report.add(console, planName, "", List.of(diagnostic(severity, code, message, remedy, WHOLE_FILE)));
    }

    private static Diagnostic diagnostic(Severity severity, String code, String message, String remedy, Range range) {
        return new Diagnostic(severity, code, message, remedy, range, List.of(), List.of());
    }
}
