package org.masa.dsl.internal.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.masa.dsl.internal.ast.AgentDeclaration;
import org.masa.dsl.internal.ast.ApartStatement;
import org.masa.dsl.internal.ast.CrewStatement;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.ast.OrderStatement;
import org.masa.dsl.internal.ast.RequireStatement;
import org.masa.dsl.internal.ast.SkillEntry;
import org.masa.dsl.internal.ast.TakesPart;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.TaskReference;
import org.masa.dsl.internal.ast.TypeReference;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.ast.WorkplaceStatement;

/** Ways through the model that the generated getters lack. They are far quicker than EMF's reflective walks. */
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

    public static List<AgentDeclaration> agents(LineModel model) {
        return all(model.getStatements(), AgentDeclaration.class);
    }

    public static List<WorkplaceDeclaration> workplaces(LineModel model) {
        return all(model.getStatements(), WorkplaceDeclaration.class);
    }

    public static List<TaskDeclaration> tasks(WorkplaceDeclaration workplace) {
        return all(workplace.getStatements(), TaskDeclaration.class);
    }

    public static List<SkillEntry> skills(TaskDeclaration task) {
        List<SkillEntry> skills = new ArrayList<>();
        for (TakesPart takes : all(task.getParts(), TakesPart.class)) {
            skills.addAll(takes.getSkills());
        }
        return skills;
    }

    public static List<TypeReference> typeReferences(WorkplaceStatement statement) {
        List<TypeReference> types = new ArrayList<>();
        if (statement instanceof TaskDeclaration task) {
            skills(task).forEach(skill -> types.add(skill.getType()));
        } else if (statement instanceof CrewStatement crew && crew.getType() != null) {
            types.add(crew.getType());
        }
        return types;
    }

    public static List<TaskReference> taskReferences(WorkplaceStatement statement) {
        List<TaskReference> tasks = new ArrayList<>();
        if (statement instanceof OrderStatement order) {
            order.getStages().forEach(stage -> tasks.addAll(stage.getTasks()));
        } else if (statement instanceof ApartStatement apart) {
            tasks.addAll(apart.getTasks());
        } else if (statement instanceof RequireStatement require) {
            tasks.add(require.getTo().getTask());
            if (require.getFrom() != null) {
                tasks.add(require.getFrom().getTask());
            }
        }
        return tasks;
    }
}
