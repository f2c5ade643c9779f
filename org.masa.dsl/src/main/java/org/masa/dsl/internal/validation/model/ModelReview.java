package org.masa.dsl.internal.validation.model;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.ast.ProductDeclaration;
import org.masa.dsl.internal.ast.Quantity;
import org.masa.dsl.internal.ast.QuantityRange;
import org.masa.dsl.internal.ast.Reference;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.UnitStatement;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.lowering.Quantities;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;

/** A model under validation. It remembers what is faulty, so that no error follows from another. */
public final class ModelReview {
    /** In an order in which each may rely on what those before it found. */
    private static final List<ModelValidator> VALIDATORS = List.of(
            new EmptyName(),
            new DuplicateName(),
            new GivenTwice(),
            new MissingPart(),
            new Distances(),
            new WrongUnit(),
            new NumberTooLarge(),
            new TooFine(),
            new NegativeValue(),
            new MixedUnits(),
            new ReversedRange(),
            new ExpectedOutsideRange(),
            new Coordinates(),
            new Teams(),
            new ProductTimes(),
            new Shares(),
            new RowsOfWorkplaces(),
            new Places(),
            new UnusedType(),
            new UnusedProduct(),
            new EmptyWorkplace(),
            new MissingPosition());

    private final LineModel model;
    private final Source source;
    private final Quantities quantities;
    private final List<EObject> statements;
    private final List<ProductDeclaration> products;
    private final MoveOut moveOut;
    private final List<Reference> references = new ArrayList<>();
    private final List<Value> values = new ArrayList<>();
    private final Set<EObject> doubtful = new HashSet<>();
    private final Set<EObject> faulty = new HashSet<>();
    private final Set<String> suggestedNames = new HashSet<>();
    private boolean knowsMix;

    public ModelReview(LineModel model) {
        this.model = model;
        this.source = Source.of(model);
        this.quantities = new Quantities(model);
        this.statements = Syntax.statements(model);
        this.products = Syntax.all(statements, ProductDeclaration.class);
        this.moveOut = new MoveOut(source, Syntax.all(statements, TaskDeclaration.class));
        statements.forEach(this::enlist);
        knowsMix = !source.damage().mayDeclare("product") && products.stream().noneMatch(this::isDoubtful);
        if (!knowsDefaultUnit()) {
            values.removeIf(value -> value.dimension() == Value.Dimension.TIME
                    && Quantities.unitOf(value.quantity()) == null
                    && faulty.add(value.quantity()));
        }
    }

    private void enlist(EObject statement) {
        if (hasSyntaxErrors()
                && source.damage().isDoubtful(source.rangeOf(statement).offset())) {
            doubtful.add(statement);
        }
        for (EObject element : Syntax.inside(statement, EObject.class)) {
            if (element instanceof Quantity && isDoubtful(statement)) {
                faulty.add(element);
            } else if (element instanceof Quantity number) {
                values.add(Value.of(number));
            } else if (element instanceof Reference reference) {
                references.add(reference);
            }
        }
    }

    public void reportUnknownNames() {
        new UnknownName(this).report();
    }

    public void validate() {
        VALIDATORS.forEach(validator -> validator.validate(this));
    }

    public LineModel model() {
        return model;
    }

    public Source source() {
        return source;
    }

    /** Returns whether it is certain what a bare time means. */
    public boolean knowsDefaultUnit() {
        List<UnitStatement> units = all(UnitStatement.class);
        if (units.isEmpty()) {
            return !source.damage().mayDeclare("unit");
        }
        return units.stream()
                .allMatch(
                        unit -> unit.getSymbol().equals(quantities.defaultUnit().symbol()));
    }

    /** Returns whether a statement, and all that it refers to, is free of errors. */
    public boolean isSound(EObject statement) {
        if (source.findings().isWellFormed()) {
            return true;
        }
        boolean isOnlyNamed = statement instanceof WorkplaceDeclaration workplace
                && workplace.getParts().isEmpty();
        if (faulty.contains(statement) || (isDoubtful(statement) && !isOnlyNamed)) {
            return false;
        }
        if (statement instanceof ProductDeclaration && !knowsMix()) {
            return false;
        }
        return Syntax.inside(statement, Reference.class).stream()
                .map(Syntax::targetOf)
                .allMatch(target -> target != null && isSound(target));
    }

    /** A task's mixed time depends on every product, so one that is faulty or lost puts them all in doubt. */
    boolean knowsMix() {
        return knowsMix;
    }

    List<ProductDeclaration> products() {
        return products;
    }

    Quantities quantities() {
        return quantities;
    }

    /** Returns the statements of one kind, in whichever block they stand. */
    <T> List<T> all(Class<T> kind) {
        return Syntax.all(statements, kind);
    }

    List<Reference> references() {
        return references;
    }

    /** Returns the numbers in which no error has been found so far. */
    Iterable<Value> values() {
        return faulty.isEmpty() ? values : Iterables.filter(values, value -> isReadable(value.quantity()));
    }

    /** Returns whether no error has been found in a number, or in the one whose unit it shares. */
    boolean isReadable(Quantity quantity) {
        boolean sharesFault = quantity.eContainer() instanceof QuantityRange range && faulty.contains(range);
        return !sharesFault && !faulty.contains(quantity);
    }

    /** Returns how many workplaces a row has, if it is one and its count has no error. */
    OptionalInt rowLength(WorkplaceDeclaration workplace) {
        return Syntax.rowCount(workplace).stream()
                .filter(count -> !faulty.contains(count) && isReadable(count.getValue()))
                .mapToInt(count -> Quantities.count(count.getValue()))
                .findFirst();
    }

    MoveOut moveOut() {
        return moveOut;
    }

    boolean hasSyntaxErrors() {
        return source.findings().has(Code.Effect.UNPARSABLE);
    }

    /** Returns whether a syntax error may have changed or cut a statement. */
    boolean isDoubtful(EObject statement) {
        return doubtful.contains(statement);
    }

    /** The names offered for misspelt ones. */
    Set<String> suggestedNames() {
        return suggestedNames;
    }

    Finding report(Code code, EObject element, String message, String remedy) {
        Range range =
                element instanceof Declaration declaration ? source.nameRangeOf(declaration) : source.rangeOf(element);
        return report(code, element, range, message, remedy);
    }

    /** Reports a fault of an element on some of its words. */
    Finding report(Code code, EObject element, Range range, String message, String remedy) {
        if (code.effect() == Code.Effect.MALFORMED) {
            markFaulty(element);
        }
        return source.findings().add(code, range, message, remedy);
    }

    /** Marks an element and all around it, up to its statement. */
    void markFaulty(EObject element) {
        EObject part = element;
        while (faulty.add(part) && !Syntax.isStatement(part)) {
            part = part.eContainer();
        }
        knowsMix &= !(part instanceof ProductDeclaration);
    }

    String cite(EObject element) {
        return Wording.cite(source.quote(element));
    }

    /** Returns a time with the unit that holds for it, written or not. */
    String citeTime(Quantity time) {
        String unit = Quantities.unitOf(time);
        return Wording.shorten(Quantities.number(time).toPlainString()) + " "
                + (unit == null ? quantities.defaultUnit().symbol() : unit);
    }
}
