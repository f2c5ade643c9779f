package org.masa.dsl.internal.scoping;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.masa.dsl.internal.ast.Declaration;

/**
 * A name is looked up in the nearest block in which the grammar lets its kind be declared, and in the blocks inside
 * that. So a rule in a workplace sees that workplace's tasks, and one outside sees all whose name is unique.
 */
public final class LineScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference link) {
        return MapBasedScope.createScope(
                IScope.NULLSCOPE,
                visible(context, link).stream()
                        .map(each -> EObjectDescription.create(QualifiedName.create(each.getName()), each))
                        .toList());
    }

    /** Returns what a cross-reference may name, in file order. It must be the same throughout a block. */
    public static List<Declaration> visible(EObject context, EReference link) {
        EObject block = blockOf(context, link);
        List<Declaration> declarations = Syntax.all(Syntax.statements(block), Declaration.class);
        declarations.removeIf(declaration -> !link.getEReferenceType().isInstance(declaration));
        Map<String, Integer> uses = new HashMap<>();
        declarations.forEach(declaration -> uses.merge(declaration.getName(), 1, Integer::sum));
        declarations.removeIf(declaration ->
                !block.equals(declaration.eContainer()) && uses.getOrDefault(declaration.getName(), 0) > 1);
        return declarations;
    }

    public static EObject blockOf(EObject context, EReference link) {
        for (EReference contents : context.eClass().getEAllContainments()) {
            if (contents.getEReferenceType().isSuperTypeOf(link.getEReferenceType())) {
                return context;
            }
        }
        return context.eContainer() == null ? context : blockOf(context.eContainer(), link);
    }
}
