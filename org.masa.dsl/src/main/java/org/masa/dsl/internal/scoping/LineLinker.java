package org.masa.dsl.internal.scoping;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.ast.Reference;
import org.masa.dsl.internal.syntax.Source;

/** Links every cross-reference of the grammar at once, without proxies. One to an unknown name keeps no target. */
public final class LineLinker implements ILinker {
    private final LineScopeProvider provider = new LineScopeProvider();

    @Override
    public void linkModel(EObject root, IDiagnosticConsumer unused) {
        link((LineModel) root);
    }

    public void link(LineModel model) {
        Source source = Source.of(model);
        Map<List<EObject>, IScope> scopes = new HashMap<>();
        for (EObject statement : Syntax.statements(model)) {
            for (Reference reference : Syntax.inside(statement, Reference.class)) {
                EReference link = Syntax.linkOf(reference);
                EObject block = LineScopeProvider.blockOf(statement, link);
                IEObjectDescription found = scopes.computeIfAbsent(
                                List.of(block, link), unused -> provider.getScope(block, link))
                        .getSingleElement(QualifiedName.create(source.nameOf(reference)));
                if (found != null) {
                    reference.eSet(link, found.getEObjectOrProxy());
                }
            }
        }
    }
}
