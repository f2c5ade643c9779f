package org.masa.dsl.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.linking.impl.XtextLinkingDiagnostic;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.syntax.Source;
import org.masa.dsl.internal.text.Decoder;
import org.masa.dsl.internal.validation.Validation;

/** A file as Xtext's tools load it. Its errors are those of syntax and linking; {@link LineChecks} gives the rest. */
public final class LineResource extends XtextResource {
    private @Nullable Validation validation;

    public Validation validation() {
        return Objects.requireNonNull(validation, "The resource is not loaded.");
    }

    /** Finds the encoding as the command does. */
    @Override
    protected Reader createReader(InputStream in) throws IOException {
        try {
            return in instanceof LazyStringInputStream
                    ? super.createReader(in)
                    : new StringReader(Decoder.decode(in.readAllBytes()).text());
        } catch (Decoder.NotTextException e) {
            throw new IOException("the file cannot be read: " + e.getMessage(), e);
        }
    }

    @Override
    protected void doLinking() {
        super.doLinking();
        LineModel model = (LineModel) getParseResult().getRootASTElement();
        if (validation == null || validation.model() != model) {
            String name = getURI() == null ? null : URI.decode(getURI().lastSegment());
            validation = new Validation(model, Objects.requireNonNullElse(name, ""));
        }
        if (isValidationDisabled()) {
            return;
        }
        Source source = Source.of(model);
        for (org.masa.dsl.Diagnostic found : source.findings().diagnostics()) {
            Code code = Code.of(found.code());
            if (code.isFoundOnLoading()) {
                INode node = NodeModelUtils.getNode(Source.elementAt(model, found.range()));
                getErrors()
                        .add(
                                code.effect() == Code.Effect.UNPARSABLE
                                        ? new SyntaxDiagnostic(node, found, source.lines())
                                        : new XtextLinkingDiagnostic(
                                                node, found.message(), found.code(), found.remedy()));
            }
        }
    }
}
