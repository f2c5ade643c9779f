package org.masa.dsl.internal;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;
import org.masa.dsl.Diagnostic;
import org.masa.dsl.internal.ast.AstPackage;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.syntax.Source;

/** Runs the validators for Xtext. An issue's one datum is its remedy. */
public final class LineChecks extends AbstractDeclarativeValidator {
    @Override
    protected List<EPackage> getEPackages() {
        return List.of(AstPackage.eINSTANCE);
    }

    /** One check for the whole file, since each validator keeps quiet about what those before it found. */
    @Check
    public void check(LineModel model) {
        for (Diagnostic found : ((LineResource) model.eResource()).validation().diagnostics()) {
            if (Code.of(found.code()).isFoundOnLoading()) {
                continue;
            }
            EObject at = Source.elementAt(model, found.range());
            int offset = found.range().offset();
            int length = found.range().length();
            switch (found.severity()) {
                case ERROR -> acceptError(found.message(), at, offset, length, found.code(), found.remedy());
                case WARNING -> acceptWarning(found.message(), at, offset, length, found.code(), found.remedy());
                case INFO -> acceptInfo(found.message(), at, offset, length, found.code(), found.remedy());
            }
        }
    }
}
