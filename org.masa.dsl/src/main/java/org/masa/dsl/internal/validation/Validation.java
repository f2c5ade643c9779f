package org.masa.dsl.internal.validation;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.masa.dsl.Diagnostic;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.lowering.Lowering;
import org.masa.dsl.internal.text.Names;
import org.masa.dsl.internal.validation.line.ContradictoryTiming;
import org.masa.dsl.internal.validation.line.ForcedOverlap;
import org.masa.dsl.internal.validation.line.ImpossibleCrew;
import org.masa.dsl.internal.validation.line.LineReview;
import org.masa.dsl.internal.validation.line.LineValidator;
import org.masa.dsl.internal.validation.line.NeedlessApart;
import org.masa.dsl.internal.validation.line.NoCapableType;
import org.masa.dsl.internal.validation.line.RepeatedRule;
import org.masa.dsl.internal.validation.line.TaktUnreachable;
import org.masa.dsl.internal.validation.line.TooFewAgents;
import org.masa.dsl.internal.validation.model.Coordinates;
import org.masa.dsl.internal.validation.model.DuplicateName;
import org.masa.dsl.internal.validation.model.EmptyName;
import org.masa.dsl.internal.validation.model.EmptyWorkplace;
import org.masa.dsl.internal.validation.model.ExpectedOutsideRange;
import org.masa.dsl.internal.validation.model.GivenTwice;
import org.masa.dsl.internal.validation.model.MissingPart;
import org.masa.dsl.internal.validation.model.MissingPosition;
import org.masa.dsl.internal.validation.model.MixedUnits;
import org.masa.dsl.internal.validation.model.ModelReview;
import org.masa.dsl.internal.validation.model.ModelValidator;
import org.masa.dsl.internal.validation.model.NegativeValue;
import org.masa.dsl.internal.validation.model.NumberTooLarge;
import org.masa.dsl.internal.validation.model.ReversedRange;
import org.masa.dsl.internal.validation.model.TooFine;
import org.masa.dsl.internal.validation.model.UnknownName;
import org.masa.dsl.internal.validation.model.UnusedType;
import org.masa.dsl.internal.validation.model.WrongUnit;
import org.masa.solver.Line;

/** Runs the validators around the lowering: first those of the text, then those of the line that it describes. */
public final class Validation {
    /** In an order in which each may rely on what those before it found. */
    private static final List<ModelValidator> OF_MODEL = List.of(
            new EmptyName(),
            new DuplicateName(),
            new GivenTwice(),
            new MissingPart(),
            new WrongUnit(),
            new NumberTooLarge(),
            new TooFine(),
            new NegativeValue(),
            new MixedUnits(),
            new ReversedRange(),
            new ExpectedOutsideRange(),
            new Coordinates(),
            new UnusedType(),
            new EmptyWorkplace(),
            new MissingPosition());

    private static final List<LineValidator> OF_LINE = List.of(
            new ImpossibleCrew(),
            new NoCapableType(),
            new TooFewAgents(),
            new ContradictoryTiming(),
            new ForcedOverlap(),
            new TaktUnreachable(),
            new RepeatedRule(),
            new NeedlessApart());

    private final ModelReview review;
    private final Supplier<Optional<Line>> line;

    /** Reports the names that a linked model lacks. The other validators wait until their result is asked for. */
    public Validation(LineModel model, String fileName) {
        review = new ModelReview(model);
        new UnknownName(review).report();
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
        for (ModelValidator validator : OF_MODEL) {
            validator.validate(review);
        }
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
