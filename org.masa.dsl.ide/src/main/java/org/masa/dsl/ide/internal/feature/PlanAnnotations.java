package org.masa.dsl.ide.internal.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.masa.dsl.ide.internal.command.CommandId;
import org.masa.dsl.ide.internal.document.Outcome;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.outline.Statement;
import org.masa.dsl.internal.ast.AstPackage.Literals;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Unit;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.Times;
import org.masa.solver.internal.Words;

/** Code lenses and inlay hints. Each is given only an outcome that is about the very text it annotates. */
public final class PlanAnnotations {
    private PlanAnnotations() {}

    public static List<CodeLens> lenses(Snapshot snapshot, Optional<Outcome> outcome, boolean isSearching) {
        int top = snapshot.outline().statements().stream()
                .filter(statement -> statement.keyword().equals(Keyword.LINE.text()))
                .mapToInt(Statement::start)
                .findFirst()
                .orElse(0);
        List<CodeLens> lenses = new ArrayList<>();
        lenses.add(lens(snapshot, top, new Command("Solve", CommandId.SOLVE.id(), List.of(snapshot.uri()))));
        if (isSearching) {
            lenses.add(lens(snapshot, top, new Command("Stop", CommandId.STOP.id(), List.of(snapshot.uri()))));
        }
        outcome.ifPresent(found -> {
            lenses.add(lens(snapshot, top, new Command(found.report().summary(), "")));
            found.result()
                    .plan()
                    .ifPresent(plan -> lenses.addAll(
                            workplaceLenses(snapshot, plan, found.line().unit())));
        });
        return lenses;
    }

    private static List<CodeLens> workplaceLenses(Snapshot snapshot, Plan plan, Unit unit) {
        Map<String, Statement> workplaces = snapshot.outline().visible(Literals.WORKPLACE_DECLARATION, null);
        long cycleTime = plan.cycleTime();
        List<CodeLens> lenses = new ArrayList<>();
        for (WorkplacePlan planned : plan.workplaces()) {
            String mark = cycleTime > 0 && planned.makespan() == cycleTime ? " · bottleneck" : "";
            String title = "makespan " + Times.rounded(planned.makespan(), unit) + mark + " · "
                    + Words.crew(planned.crew(), "no crew");
            lenses.add(lens(
                    snapshot,
                    Objects.requireNonNull(workplaces.get(planned.name())).start(),
                    new Command(title, "")));
        }
        return lenses;
    }

    private static CodeLens lens(Snapshot snapshot, int offset, Command command) {
        return new CodeLens(snapshot.range(offset, offset), command, null);
    }

    public static List<InlayHint> hints(Snapshot snapshot, Range range, Outcome outcome) {
        int from = snapshot.offset(range.getStart());
        int to = snapshot.offset(range.getEnd());
        Map<String, Statement> workplaces = snapshot.outline().visible(Literals.WORKPLACE_DECLARATION, null);
        List<InlayHint> hints = new ArrayList<>();
        for (WorkplacePlan planned :
                outcome.result().plan().map(Plan::workplaces).orElse(List.of())) {
            Map<String, PlannedTask> tasks =
                    planned.tasks().stream().collect(Collectors.toMap(PlannedTask::name, task -> task));
            for (Statement statement :
                    Objects.requireNonNull(workplaces.get(planned.name())).body()) {
                if (from <= statement.end() && statement.end() <= to) {
                    statement
                            .name()
                            .map(name -> tasks.get(name.text()))
                            .ifPresent(task -> hints.add(hint(
                                    snapshot.position(statement.end()),
                                    task,
                                    outcome.line().unit())));
                }
            }
        }
        return hints;
    }

    private static InlayHint hint(Position position, PlannedTask task, Unit unit) {
        String times = Times.span(task.start(), task.end(), unit);
        InlayHint hint = new InlayHint(position, Either.forLeft(task.agent() + " · " + times));
        hint.setTooltip("Slack: " + Times.rounded(task.slack(), unit));
        hint.setPaddingLeft(true);
        return hint;
    }
}
