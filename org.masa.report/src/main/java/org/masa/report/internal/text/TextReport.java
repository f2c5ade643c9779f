package org.masa.report.internal.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.masa.report.internal.Advice;
import org.masa.report.internal.Answer;
import org.masa.report.internal.BalanceFigures;
import org.masa.report.internal.Fact;
import org.masa.report.internal.Headline;
import org.masa.report.internal.ImpossibleTasks;
import org.masa.report.internal.LimitWording;
import org.masa.report.internal.LoadChange;
import org.masa.report.internal.MixWording;
import org.masa.report.internal.Moves;
import org.masa.report.internal.NeedWording;
import org.masa.report.internal.PlannedWorkplace;
import org.masa.report.internal.ProductLoads;
import org.masa.report.internal.VariantWording;
import org.masa.report.internal.Wording;
import org.masa.solver.Conflict;
import org.masa.solver.Origin;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.WhatIf;
import org.masa.solver.WorkplacePlan;

/** An answer as plain text: the headline, the crews, then each agent's tasks. */
public final class TextReport {
    private static final int PARAGRAPH_WIDTH = 100;

    private final StringBuilder out = new StringBuilder();
    private final Answer answer;
    private final Wording words;
    private final Optional<ProductLoads> products;

    private TextReport(Answer answer) {
        this.answer = answer;
        words = answer.wording();
        products = ProductLoads.of(answer);
    }

    public static String of(Answer answer) {
        TextReport report = new TextReport(answer);
        report.headline();
        Advice.of(answer, report.products)
                .forEach(advice -> report.out.append('\n').append(advice).append('\n'));
        report.products.ifPresent(report::products);
        answer.result().conflict().ifPresent(report::conflict);
        LimitWording.of(answer).ifPresent(report::limit);
        NeedWording.of(answer).ifPresent(needs -> report.paragraph("What the takt needs", needs));
        if (answer.whatIf().isPresent()) {
            report.variants();
            report.limitedMoves();
        } else if (answer.plan().isPresent()) {
            List<PlannedWorkplace> workplaces = answer.workplaces();
            long cycleTime = answer.plan().get().cycleTime();
            report.crews(workplaces);
            if (Moves.areKnown(answer.line())) {
                report.changes(answer.plan().get());
            }
            workplaces.forEach(workplace -> report.tasks(workplace, cycleTime));
        }
        return report.out.toString();
    }

    private void headline() {
        Headline headline = new Headline(answer);
        out.append(Terminal.safe(answer.line().name()))
                .append(": ")
                .append(headline.summary())
                .append("\n\n");
        TextTable table = new TextTable("ll");
        List<Fact> facts = new ArrayList<>(headline.facts(products));
        MixWording.fact(answer.line()).ifPresent(facts::add);
        facts.addAll(BalanceFigures.of(answer));
        for (Fact fact : facts) {
            table.row(fact.label(), fact.value() + (fact.note().isEmpty() ? "" : " (" + fact.note() + ")"));
        }
        table.row("Search", headline.search());
        table.appendTo(out, "");
    }

    private void products(ProductLoads loads) {
        List<ProductLoads.Finding> findings = loads.findings();
        out.append(findings.isEmpty() ? "" : "\n");
        findings.forEach(finding -> wrapped("", finding.name() + " " + finding.text()));
        ProductTables.appendTo(out, answer.line(), loads);
    }

    private void conflict(Conflict conflict) {
        out.append('\n');
        ImpossibleTasks.of(answer.line()).ifPresent(sentence -> wrapped("", sentence));
        out.append(Headline.conflict(conflict)).append('\n');
        TextTable table = new TextTable("ll");
        for (Origin statement : conflict.statements()) {
            table.row(statement.line() > 0 ? "line " + statement.line() + ":" : "", Wording.oneLine(statement.text()));
        }
        table.appendTo(out, "  ");
    }

    private void limit(LimitWording limit) {
        paragraph(
                (limit.proven() ? "What limits it (proven): " : "What limits it (an observation): ") + limit.title(),
                limit.text());
    }

    private void paragraph(String heading, String text) {
        out.append('\n').append(Terminal.safe(heading)).append('\n');
        indented(text);
    }

    private void indented(String text) {
        wrapped("  ", text);
    }

    /** All lines but the first are indented. */
    private void wrapped(String start, String text) {
        String gap = start;
        int column = 0;
        for (String word : Terminal.safe(text).split(" ", -1)) {
            if (column > 0 && column + gap.length() + word.length() > PARAGRAPH_WIDTH) {
                out.append('\n');
                gap = "  ";
                column = 0;
            }
            out.append(gap).append(word);
            column += gap.length() + word.length();
            gap = " ";
        }
        out.append('\n');
    }

    private void variants() {
        TextTable table = new TextTable("llrrll");
        table.row(VariantWording.heading(answer), "Change", "Count", "Cycle time", "Effect", "Certainty");
        for (VariantWording row : VariantWording.of(answer)) {
            WhatIf.Variant variant = row.variant();
            table.row(
                    variant.type(),
                    row.change(),
                    Integer.toString(variant.count()),
                    row.cycleTime(),
                    row.effect(),
                    row.certainty());
        }
        table.appendTo(out.append('\n'), "");
    }

    private void limitedMoves() {
        List<VariantWording> rows = VariantWording.ofMoves(answer);
        if (rows.isEmpty()) {
            return;
        }
        TextTable table = new TextTable("lrll");
        table.row("Moves", "Cycle time", "Against no move", "Certainty");
        rows.forEach(row -> table.row(row.change(), row.cycleTime(), row.effect(), row.certainty()));
        table.appendTo(out.append('\n'), "");
    }

    private void changes(Plan plan) {
        TextTable loads = new TextTable("lrrr");
        loads.row("Work in", "Today", "Planned", "Change");
        for (LoadChange load : LoadChange.of(answer.line(), plan)) {
            loads.row(load.workplace(), words.time(load.today()), words.time(load.planned()), load.change(words));
        }
        loads.appendTo(out.append('\n'), "");
        String caveat = LoadChange.caveat(answer.line());
        if (!caveat.isEmpty()) {
            indented(caveat);
        }
        List<Moves.Move> moves = Moves.of(answer.line(), plan);
        if (!moves.isEmpty()) {
            TextTable table = new TextTable("lll");
            table.row("Move", "From", "To");
            moves.forEach(move -> table.row(move.task(), move.from(), move.to()));
            table.appendTo(out.append('\n'), "");
        }
    }

    private void crews(List<PlannedWorkplace> workplaces) {
        TextTable table = new TextTable("lrll");
        table.row("Workplace", "Makespan", "Crew");
        for (PlannedWorkplace workplace :
                workplaces.stream().filter(PlannedWorkplace::hasTasks).toList()) {
            WorkplacePlan plan = workplace.plan();
            table.row(
                    plan.name(),
                    words.time(plan.makespan()),
                    Wording.agents(plan.crew()),
                    workplace.bottleneck() ? "<- bottleneck" : "");
        }
        String unused = PlannedWorkplace.unused(workplaces);
        if (!unused.isEmpty()) {
            table.row("Empty: " + unused);
        }
        table.appendTo(out.append('\n'), "");
    }

    private void tasks(PlannedWorkplace workplace, long cycleTime) {
        if (!workplace.hasTasks()) {
            return;
        }
        out.append('\n').append(Terminal.safe(workplace.name()));
        out.append(" (times in ").append(words.unit().symbol()).append(", * = critical chain)\n");
        Set<String> chain = new HashSet<>(workplace.analysis().criticalChain());
        TextTable table = new TextTable("lrrrl");
        table.row("", "Start", "End", "Slack", "Why then");
        for (PlannedWorkplace.Agent agent : workplace.agents()) {
            table.row(agent.name() + (agent.tool() ? " (tool)" : "") + ", busy "
                    + Wording.percent(agent.work(), cycleTime));
            for (PlannedTask task : agent.tasks()) {
                String partners = agent.partners(task);
                table.row(
                        (chain.contains(task.name()) ? "* " : "  ") + task.name(),
                        words.number(task.start()),
                        words.number(task.end()),
                        words.number(task.slack()),
                        words.hold(task, workplace.holdOf(task)) + (partners.isEmpty() ? "" : "; with " + partners));
            }
        }
        if (!workplace.idle().isEmpty()) {
            table.row("Without a task: " + Wording.agents(workplace.idle()));
        }
        table.appendTo(out, "  ");
    }
}
