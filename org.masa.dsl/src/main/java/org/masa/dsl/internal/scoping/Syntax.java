package org.masa.dsl.internal.scoping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.ast.CountPart;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.ast.Reference;
import org.masa.dsl.internal.ast.RequireStatement;
import org.masa.dsl.internal.ast.SkillEntry;
import org.masa.dsl.internal.ast.TakesPart;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;

/** Ways through the model that the generated getters lack. They are far quicker than EMF's tree iterators. */
public final class Syntax {
    private Syntax() {}

    public static <T> List<T> all(List<? extends EObject> elements, Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (EObject element : elements) {
            if (kind.isInstance(element)) {
                found.add(kind.cast(element));
            }
        }
        return found;
    }

    public static <T> Optional<T> first(List<? extends EObject> elements, Class<T> kind) {
        for (EObject element : elements) {
            if (kind.isInstance(element)) {
                return Optional.of(kind.cast(element));
            }
        }
        return Optional.empty();
    }

    public static List<WorkplaceDeclaration> workplaces(LineModel model) {
        return all(model.getStatements(), WorkplaceDeclaration.class);
    }

    public static List<TaskDeclaration> tasks(WorkplaceDeclaration workplace) {
        return all(workplace.getStatements(), TaskDeclaration.class);
    }

    public static List<TaskDeclaration> freeTasks(LineModel model) {
        return all(model.getStatements(), TaskDeclaration.class);
    }

    /** Returns whether a statement stands outside the workplaces. */
    public static boolean isOutside(EObject statement) {
        return statement.eContainer() instanceof LineModel;
    }

    /** Returns the part that makes a workplace a row. */
    public static Optional<CountPart> rowCount(WorkplaceDeclaration workplace) {
        return first(workplace.getParts(), CountPart.class);
    }

    /** Returns whether a requirement is on workplaces rather than on times. */
    public static boolean isDistance(EObject statement) {
        return statement instanceof RequireStatement require && require.getTo().isWorkplace();
    }

    public static List<TakesPart> takes(TaskDeclaration task) {
        return all(task.getParts(), TakesPart.class);
    }

    /** Returns whether a part gives the times of some products only. */
    public static boolean hasFor(EObject part) {
        return part instanceof TakesPart takes && !takes.getProducts().isEmpty();
    }

    /** Returns the teams in the lowered task's order: those of the {@code takes} without a {@code for}, else the first's. */
    public static List<SkillEntry> skills(TaskDeclaration task) {
        return takes(task).stream()
                .min(Comparator.comparing(Syntax::hasFor))
                .<List<SkillEntry>>map(TakesPart::getSkills)
                .orElse(List.of());
    }

    /** Returns the statements of a block and of the blocks in it, in file order. */
    public static List<EObject> statements(EObject block) {
        List<EObject> found = new ArrayList<>();
        collect(block, true, EObject.class, found);
        return found;
    }

    /** Returns the elements of one kind in a statement, but not those in the statements of its block. */
    public static <T> List<T> inside(EObject statement, Class<T> kind) {
        List<T> found = new ArrayList<>();
        collect(statement, false, kind, found);
        return found;
    }

    public static boolean isStatement(EObject element) {
        return holdsStatements(element.eContainmentFeature());
    }

    /** Returns a reference's one feature, whose type is the kind of declaration that it names. */
    public static EReference linkOf(Reference reference) {
        return reference.eClass().getEAllReferences().get(0);
    }

    public static @Nullable EObject targetOf(Reference reference) {
        return (EObject) reference.eGet(linkOf(reference));
    }

    /** For the default of a switch over kinds, so that a new kind is never taken for another. */
    public static IllegalStateException unhandled(EObject element) {
        return new IllegalStateException("No case handles " + element.eClass().getName() + ".");
    }

    private static boolean holdsStatements(EReference feature) {
        return feature.getName().equals("statements") || feature.getName().equals("header");
    }

    private static <T> void collect(EObject parent, boolean statements, Class<T> kind, List<T> found) {
        for (EReference feature : parent.eClass().getEAllContainments()) {
            if (holdsStatements(feature) == statements && parent.eIsSet(feature)) {
                Object value = parent.eGet(feature);
                for (Object child : feature.isMany() ? (List<?>) value : List.of(value)) {
                    if (kind.isInstance(child)) {
                        found.add(kind.cast(child));
                    }
                    collect((EObject) child, statements, kind, found);
                }
            }
        }
    }
}
