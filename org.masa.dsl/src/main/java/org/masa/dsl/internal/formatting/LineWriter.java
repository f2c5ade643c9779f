package org.masa.dsl.internal.formatting;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masa.dsl.internal.text.Names;
import org.masa.dsl.internal.text.RowNames;
import org.masa.dsl.internal.text.Variants;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.Line;
import org.masa.solver.Position;
import org.masa.solver.Product;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Variant;
import org.masa.solver.Workplace;
import org.masa.solver.internal.StatementText;

/** Writes a line as the text of a formatted {@code .line} file. */
public final class LineWriter {
    private final StringBuilder out = new StringBuilder();
    private final StatementText statements;
    private final PlaceNames places;

    private LineWriter(Line line) {
        statements = new StatementText(line.unit(), Names::quote);
        places = new PlaceNames(line);
    }

    /** Returns text that reads back as the same line, apart from origins and the limit on moves. */
    public static String write(Line line) {
        LineWriter writer = new LineWriter(line);
        writer.add(line);
        String text = writer.out.toString();
        // A text beyond the parser's size limit cannot be formatted.
        return LineFormatter.format(text).orElse(text);
    }

    private void add(Line line) {
        if (!line.name().isEmpty()) {
            statement("line " + Names.quote(line.name()));
        }
        statement("unit " + line.unit().symbol());
        line.takt().ifPresent(takt -> statement("takt " + statements.time(takt)));
        line.clearance().ifPresent(this::add);
        endParagraph();
        line.types().forEach(this::add);
        endParagraph();
        line.products().forEach(this::add);
        RowNames.asDeclared(line).forEach(this::add);
        addWork(line.freeTasks(), line.rules());
        line.assignmentRules().forEach(rule -> statement(statements.rule(rule)));
    }

    private void add(Clearance clearance) {
        statement("clearance " + distance(clearance));
    }

    private void add(AgentType type) {
        statement((type.isTool() ? "tool " : "agent ") + Names.quote(type.name()) + " count " + type.count()
                + type.keepOut().map(keepOut -> " keepout " + distance(keepOut)).orElse("")
                + (type.cost().compareTo(BigDecimal.ONE) == 0
                        ? ""
                        : " cost " + type.cost().toPlainString()));
    }

    private void add(Product product) {
        statement("product " + Names.quote(product.name()) + " share "
                + product.share().toPlainString());
    }

    private void add(Workplace workplace) {
        String name = workplace
                .row()
                .map(row -> Names.quote(row.name()) + " count " + row.count())
                .orElse(Names.quote(workplace.name()));
        String cost = workplace.cost().signum() == 0
                ? ""
                : " cost " + workplace.cost().toPlainString();
        statement("workplace " + name + cost + " {");
        workplace.clearance().ifPresent(this::add);
        workplace.crewLimits().forEach(limit -> statement(statements.crew(limit)));
        addWork(workplace.tasks(), workplace.rules());
        statement("}");
    }

    private void addWork(List<Task> tasks, List<Rule> rules) {
        endParagraph();
        int axes = tasks.stream()
                .flatMap(task -> task.position().stream())
                .mapToInt(at -> at.z().signum() != 0 ? 3 : at.y().signum() != 0 ? 2 : 1)
                .max()
                .orElse(1);
        tasks.forEach(task -> add(task, axes));
        endParagraph();
        rules.forEach(rule -> statement(statements.rule(rule)));
    }

    private void add(Task task, int axes) {
        statement("task " + Names.quote(task.name())
                + task.position().map(at -> " at " + position(at, axes)).orElse("")
                + Variants.of(task).stream().map(this::takes).collect(Collectors.joining())
                + task.on().map(on -> " " + statements.on(places.of(on))).orElse("")
                + task.now()
                        .map(now -> " now " + statements.workplaces(places.of(now)))
                        .orElse(""));
    }

    private static String position(Position at, int axes) {
        String coordinates = Stream.of(at.x(), at.y(), at.z())
                .limit(axes)
                .map(BigDecimal::toPlainString)
                .collect(Collectors.joining(", "));
        return axes == 1 ? coordinates : "(" + coordinates + ")";
    }

    private String takes(Variant variant) {
        String products = variant.products().stream().map(Names::quote).collect(Collectors.joining(", "));
        return " takes " + variant.skills().stream().map(this::skill).collect(Collectors.joining(", "))
                + (products.isEmpty() ? "" : " for " + products);
    }

    private String skill(Skill skill) {
        return statements.team(skill.team()) + " " + statements.times(skill.shortest(), skill.longest())
                + (skill.expected() == skill.shortest() ? "" : " expected " + statements.time(skill.expected()));
    }

    private static String distance(Clearance clearance) {
        return clearance.metres().toPlainString() + " m";
    }

    private void statement(String text) {
        out.append(text).append('\n');
    }

    private void endParagraph() {
        out.append('\n');
    }
}
