package org.masa.dsl.ide.internal.feature;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Maps;
import com.google.common.collect.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
import org.masa.dsl.ide.internal.outline.Word;
import org.masa.dsl.internal.ast.AstPackage.Literals;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Row;
import org.masa.solver.Task;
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
        if (snapshot.outline().statements().stream().anyMatch(PlanAnnotations::varies)) {
            lenses.add(lens(snapshot, top, new Command("Simulate", CommandId.SIMULATE.id(), List.of(snapshot.uri()))));
        }
        if (isSearching) {
            lenses.add(lens(snapshot, top, new Command("Stop", CommandId.STOP.id(), List.of(snapshot.uri()))));
        }
        outcome.ifPresent(found -> {
            lenses.add(lens(snapshot, top, new Command(found.report().summary(), "")));
            found.result().plan().ifPresent(plan -> lenses.addAll(workplaceLenses(snapshot, plan, found.line())));
        });
        return lenses;
    }

    /** Goes by the outline, so that the lens stays while the text is malformed. */
    private static boolean varies(Statement statement) {
        String part = "";
        for (Word word : statement.words()) {
            part = word.isKeyword() && !word.text().equals(Keyword.EXPECTED.text()) ? word.text() : part;
            if (word.is("..") && part.equals(Keyword.TAKES.text())) {
                return true;
            }
        }
        return statement.keyword().equals(Keyword.PRODUCT.text())
                || statement.body().stream().anyMatch(PlanAnnotations::varies);
    }

    private static List<CodeLens> workplaceLenses(Snapshot snapshot, Plan plan, Line line) {
        Map<String, WorkplacePlan> planned = Maps.uniqueIndex(plan.workplaces(), WorkplacePlan::name);
        Map<String, Row> rows = Maps.uniqueIndex(line.rows(), Row::name);
        long cycleTime = plan.cycleTime();
        List<CodeLens> lenses = new ArrayList<>();
        snapshot.outline().visible(Literals.WORKPLACE_DECLARATION, null).forEach((name, statement) -> {
            Row row = rows.get(name);
            String title = row == null
                    ? ofWorkplace(Objects.requireNonNull(planned.get(name)), cycleTime, line.unit())
                    : ofRow(RowFacts.members(row, planned), cycleTime, line.unit());
            lenses.add(lens(snapshot, statement.start(), new Command(title, "")));
        });
        return lenses;
    }

    private static String ofWorkplace(WorkplacePlan planned, long cycleTime, Unit unit) {
        String mark = isBottleneck(planned, cycleTime) ? " · bottleneck" : "";
        return "makespan " + Times.rounded(planned.makespan(), unit) + mark + " · "
                + Words.crew(planned.crew(), "no crew");
    }

    private static String ofRow(List<WorkplacePlan> row, long cycleTime, Unit unit) {
        LongSummaryStatistics used = row.stream()
                .filter(planned -> !planned.tasks().isEmpty())
                .mapToLong(WorkplacePlan::makespan)
                .summaryStatistics();
        List<String> bottlenecks = row.stream()
                .filter(planned -> isBottleneck(planned, cycleTime))
                .map(WorkplacePlan::name)
                .toList();
        Map<String, Integer> crew = new LinkedHashMap<>();
        row.forEach(planned -> planned.crew().forEach((type, count) -> crew.merge(type, count, Integer::sum)));

        List<String> parts = new ArrayList<>(List.of(used.getCount() + " of " + row.size() + " used"));
        if (used.getCount() > 0) {
            parts.add("makespan "
                    + (used.getMin() == used.getMax()
                            ? Times.rounded(used.getMax(), unit)
                            : Times.span(used.getMin(), used.getMax(), unit)));
        }
        if (!bottlenecks.isEmpty()) {
            parts.add(
                    bottlenecks.size() == 1
                            ? "bottleneck " + bottlenecks.get(0)
                            : Words.count(bottlenecks.size(), "bottleneck"));
        }
        parts.add(Words.crew(crew, "no crew"));
        return String.join(" · ", parts);
    }

    private static boolean isBottleneck(WorkplacePlan planned, long cycleTime) {
        return cycleTime > 0 && planned.makespan() == cycleTime;
    }

    private static CodeLens lens(Snapshot snapshot, int offset, Command command) {
        return new CodeLens(snapshot.range(offset, offset), command, null);
    }

    public static List<InlayHint> hints(Snapshot snapshot, Range range, Outcome outcome) {
        int from = snapshot.offset(range.getStart());
        int to = snapshot.offset(range.getEnd());
        Map<String, Task> free = Maps.uniqueIndex(outcome.line().freeTasks(), Task::name);
        // By workplace, and for the free tasks by the empty name, which no workplace has.
        Table<String, String, Planned> plan = HashBasedTable.create();
        outcome.result().plan().stream().flatMap(Planned::all).forEach(planned -> {
            String task = planned.task().name();
            plan.put(free.containsKey(task) ? "" : planned.workplace().name(), task, planned);
        });
        List<InlayHint> hints = new ArrayList<>();
        for (Statement outer : snapshot.outline().statements()) {
            String home = outer.hasBlock() ? outer.name().orElseThrow().text() : "";
            for (Statement statement : outer.hasBlock() ? outer.body() : List.of(outer)) {
                if (from <= statement.end() && statement.end() <= to) {
                    statement
                            .name()
                            .filter(name -> name.state().names(Literals.TASK_DECLARATION))
                            .map(name -> plan.get(home, name.text()))
                            .ifPresent(planned -> hints.add(hint(
                                    snapshot.position(statement.end()),
                                    planned,
                                    Optional.ofNullable(free.get(planned.task().name())),
                                    outcome.line().unit())));
                }
            }
        }
        return hints;
    }

    private static InlayHint hint(Position position, Planned planned, Optional<Task> free, Unit unit) {
        String workplace = planned.workplace().name();
        boolean moves =
                free.flatMap(Task::now).filter(now -> !now.equals(workplace)).isPresent();
        String place = free.isEmpty() ? "" : (moves ? "moves to " : "") + workplace + " · ";
        PlannedTask task = planned.task();
        String times = Times.span(task.start(), task.end(), unit);
        InlayHint hint = new InlayHint(position, Either.forLeft(place + planned.agents() + " · " + times));
        hint.setTooltip("Slack: " + Times.rounded(task.slack(), unit));
        hint.setPaddingLeft(true);
        return hint;
    }
}
