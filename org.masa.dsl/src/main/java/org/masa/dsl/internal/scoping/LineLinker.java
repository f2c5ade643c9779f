package org.masa.dsl.internal.scoping;

import com.google.inject.Inject;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.ast.AgentDeclaration;
import org.masa.dsl.internal.ast.AstPackage;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.TaskReference;
import org.masa.dsl.internal.ast.TypeReference;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.ast.WorkplaceStatement;
import org.masa.dsl.internal.syntax.Source;

/** Links at once, with one scope per workplace and no proxies. A reference to an unknown name keeps no target. */
public final class LineLinker implements ILinker {
    private final IScopeProvider scopes;

    @Inject
    public LineLinker(IScopeProvider scopes) {
        this.scopes = scopes;
    }

    @Override
    public void linkModel(EObject root, IDiagnosticConsumer unused) {
        link((LineModel) root);
    }

    public void link(LineModel model) {
        Source source = Source.of(model);
        IScope types = scopes.getScope(model, AstPackage.Literals.TYPE_REFERENCE__TARGET);
        for (WorkplaceDeclaration workplace : Syntax.workplaces(model)) {
            IScope tasks = scopes.getScope(workplace, AstPackage.Literals.TASK_REFERENCE__TARGET);
            for (WorkplaceStatement statement : workplace.getStatements()) {
                for (TypeReference type : Syntax.typeReferences(statement)) {
                    if (find(types, source.nameOf(type)) instanceof AgentDeclaration target) {
                        type.setTarget(target);
                    }
                }
                for (TaskReference task : Syntax.taskReferences(statement)) {
                    if (find(tasks, source.nameOf(task)) instanceof TaskDeclaration target) {
                        task.setTarget(target);
                    }
                }
            }
        }
    }

    private static @Nullable EObject find(IScope scope, String name) {
        IEObjectDescription found = scope.getSingleElement(QualifiedName.create(name));
        return found == null ? null : found.getEObjectOrProxy();
    }
}
