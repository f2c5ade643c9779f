package org.masa.dsl.internal.validation.line;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;
import org.masa.dsl.internal.validation.model.ModelReview;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Row;
import org.masa.solver.Workplace;
import org.masa.solver.internal.Times;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.model.Crew;

/** A line under validation: all of a well-formed file, or the sound statements of another. */
public final class LineReview {
    private final Line line;
    private final Crew agents;
    private final LineModel model;
    private final Source source;
    private final List<WorkplaceReview> workplaces = new ArrayList<>();

    public LineReview(ModelReview review, Line line) {
        this.line = line;
        agents = Crew.of(line.types().stream().mapToInt(AgentType::count).toArray());
        this.model = review.model();
        this.source = review.source();
        List<WorkplaceDeclaration> declarations =
                Syntax.workplaces(model).stream().filter(review::isSound).toList();
        for (WorkplaceDeclaration declaration : declarations) {
            int first = workplaces.size();
            int count = line.workplaces().get(first).row().map(Row::count).orElse(1);
            for (Workplace workplace : line.workplaces().subList(first, first + count)) {
                workplaces.add(new WorkplaceReview(line, agents, workplace, declaration, source));
            }
        }
    }

    Line line() {
        return line;
    }

    /** All the agents that exist. */
    Crew agents() {
        return agents;
    }

    LineModel model() {
        return model;
    }

    Source source() {
        return source;
    }

    List<WorkplaceReview> workplaces() {
        return workplaces;
    }

    /** Returns whether the line holds every statement of the file, such as all its agents and clearances. */
    boolean isWhole() {
        return source.findings().isWellFormed();
    }

    Range rangeOf(Origin origin) {
        return source.lines().range(origin.offset(), origin.offset() + origin.length());
    }

    Finding report(Code code, Range range, String message, String remedy) {
        return source.findings().add(code, range, message, remedy);
    }

    String time(long millis) {
        return Times.exact(millis, line.unit());
    }

    AgentType type(int index) {
        return line.types().get(index);
    }

    /** Returns "'A' or 'B'". */
    String anyOf(BitSet types) {
        return Words.list(
                types.stream()
                        .mapToObj(index -> Wording.cite(type(index).name()))
                        .toList(),
                "or");
    }
}
