package org.masa.dsl.internal.scoping;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.masa.dsl.internal.ast.AstPackage;
import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;

/** A type is known throughout its file, a task throughout its workplace, and no name reaches further. */
public final class LineScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        List<? extends EObject> statements = reference.equals(AstPackage.Literals.TYPE_REFERENCE__TARGET)
                ? EcoreUtil2.getContainerOfType(context, LineModel.class).getStatements()
                : EcoreUtil2.getContainerOfType(context, WorkplaceDeclaration.class)
                        .getStatements();
        List<IEObjectDescription> visible = new ArrayList<>();
        for (EObject statement : statements) {
            if (statement instanceof Declaration declaration
                    && reference.getEReferenceType().isInstance(statement)) {
                visible.add(EObjectDescription.create(QualifiedName.create(declaration.getName()), declaration));
            }
        }
        return MapBasedScope.createScope(IScope.NULLSCOPE, visible);
    }
}
