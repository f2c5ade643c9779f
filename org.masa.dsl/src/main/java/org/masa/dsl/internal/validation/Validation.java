package org.masa.dsl.internal.validation;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.masa.dsl.Diagnostic;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.lowering.Lowering;
import org.masa.dsl.internal.text.Names;
import org.masa.dsl.internal.validation.line.ContradictoryAssignment;
import org.masa.dsl.internal.validation.line.ContradictoryTiming;
import org.masa.dsl.internal.validation.line.ForcedOverlap;
import org.masa.dsl.internal.validation.line.ImpossibleCrew;
import org.masa.dsl.internal.validation.line.InseparableTasks;
import org.masa.dsl.internal.validation.line.LineReview;
import org.masa.dsl.internal.validation.line.LineValidator;
import org.masa.dsl.internal.validation.line.LongWait;
import org.masa.dsl.internal.validation.line.NeedlessRule;
import org.masa.dsl.internal.validation.line.NoCapableType;
import org.masa.dsl.internal.validation.line.RepeatedRule;
import org.masa.dsl.internal.validation.line.TaktUnreachable;
import org.masa.dsl.internal.validation.line.TooFewAgents;
import org.masa.dsl.internal.validation.model.ModelReview;
import org.masa.solver.Line;

/** Runs the validators around the lowering: first those of the text, then those of the line that it describes. */
public final class Validation {
    private static final List<LineValidator> OF_LINE = List.of(
            new ContradictoryAssignment(),
            new InseparableTasks(),
            new ImpossibleCrew(),
            new NoCapableType(),
            new TooFewAgents(),
            new ContradictoryTiming(),
            new ForcedOverlap(),
            new LongWait(),
            new TaktUnreachable(),
            new RepeatedRule(),
            new NeedlessRule());

    private final ModelReview review;
    private final Supplier<Optional<Line>> line;

    /** Reports the names that a linked model lacks. The other validators wait until their result is asked for. */
    public Validation(LineModel model, String fileName) {
        review = new ModelReview(model);
        review.reportUnknownNames();
        line = Suppliers.memoize(() -> run(baseName(fileName)));
    }

    public LineModel model() {
        return review.model();
    }

    /** Returns the line if the file is well formed. */
    public Optional<Line> line() {
        return line.get();
    }

    /** Returns all diagnostics, those of syntax and linking too. */
    public List<Diagnostic> diagnostics() {
        line();
        return review.source().findings().diagnostics();
    }

    private static String baseName(String fileName) {
        String name = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
        int dot = name.lastIndexOf('.');
        return Names.normalize(dot > 0 ? name.substring(0, dot) : name);
    }

    private Optional<Line> run(String defaultName) {
        review.validate();
        if (!review.knowsDefaultUnit()) {
            return Optional.empty();
        }
        Line lowered = new Lowering(model(), review::isSound).line(defaultName);
        LineReview lineReview = new LineReview(review, lowered);
        for (LineValidator validator : OF_LINE) {
            validator.validate(lineReview);
        }
        return review.source().findings().isWellFormed() ? Optional.of(lowered) : Optional.empty();
    }
}
