package org.masa.cli.internal.command;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.Failure;
import org.masa.cli.internal.io.Input;
import org.masa.cli.internal.io.ShellText;
import org.masa.dsl.internal.text.Decoder;
import org.masa.report.PlanFile;
import org.masa.report.PlanFileException;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Plan;
import org.masa.solver.Replays;
import org.masa.solver.Violation;

/** Reads a plan. One to replay may have been made for any mix of products, but must fit the line in all else. */
final class GivenPlan {
    private static final int MOST_VIOLATIONS = 3;
    private static final Set<String> OTHER_WORKPLACES = Set.of("unknown-workplace", "missing-workplace");

    private GivenPlan() {}

    static Plan read(Console console, Input input, Line line) {
        PlanFile file = parse(input, "; or leave the plan out, to solve first.");
        List<Violation> violations = Replays.verify(line, file.plan());
        if (!violations.isEmpty()) {
            List<String> lines = new ArrayList<>(List.of("The plan '" + input.name() + "' does not fit the line."));
            violations.stream().limit(MOST_VIOLATIONS).map(Violation::message).forEach(lines::add);
            if (violations.size() > MOST_VIOLATIONS) {
                lines.add("'masa verify' lists all " + violations.size() + " violations.");
            }
            lines.add(remedy(line, file.plan(), violations));
            throw Failure.badFile(String.join("\n", lines));
        }
        if (!line.products().isEmpty() && !Masa.verify(line, file.plan()).isEmpty()) {
            console.note("masa: the plan was made for "
                    + OtherMix.flagsFor(line, file).orElse("other shares or times of the products")
                    + "; its agents and orders are simulated with the line's shares and times");
        }
        return file.plan();
    }

    /** Reads any plan, whether it fits or not. The ending completes the sentence on how to get one. */
    static PlanFile parse(Input input, String ending) {
        try {
            return PlanFile.parse(Decoder.decode(input.bytes()).text());
        } catch (Decoder.NotTextException | PlanFileException malformed) {
            throw Failure.badFile("'" + input.name() + "' holds no plan. " + malformed.getMessage()
                    + "\n'masa solve FILE --output plan.json' writes one" + ending);
        }
    }

    private static String remedy(Line line, Plan plan, List<Violation> violations) {
        List<String> flags = new ArrayList<>();
        if (violations.stream().allMatch(violation -> violation.code().equals("agent-count"))) {
            for (AgentType type : line.types()) {
                if (plan.placed(type.name()) > type.count()) {
                    flags.addAll(List.of("--count", type.name() + "=" + plan.placed(type.name())));
                }
            }
        }
        if (!flags.isEmpty()) {
            return "It was made for other counts: add " + ShellText.command(flags, File.separatorChar == '\\') + ".";
        }
        boolean mayBeRecounted = !line.rows().isEmpty()
                && violations.stream().map(Violation::code).anyMatch(OTHER_WORKPLACES::contains);
        return (mayBeRecounted ? "If it was solved with --count, give the same here. " : "")
                + "If the line has changed since, leave the plan out, to solve it again.";
    }
}
