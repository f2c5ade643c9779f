package org.masa.dsl.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.scoping.LineLinker;
import org.masa.dsl.internal.scoping.LineScopeProvider;
import org.masa.dsl.internal.syntax.Automaton;
import org.masa.dsl.internal.syntax.Parsers;
import org.masa.dsl.internal.syntax.RecoveringParser;
import org.masa.dsl.internal.syntax.Source;
import org.masa.dsl.internal.text.Names;
import org.masa.dsl.internal.validation.Validation;
import org.masa.solver.Line;

/**
 * One file's text, parsed, linked, validated and lowered. It is no {@code XtextResource}, whose serializer and index
 * would double the start-up, and it belongs to no resource set, so no name reaches into another file.
 */
public final class LineResource extends ResourceImpl {

    private static final RecoveringParser PARSER = Parsers.create();
    private static final LineLinker LINKER = new LineLinker(new LineScopeProvider());

    private final LineModel model;
    private final Optional<Line> line;

    private LineResource(LineModel model, Optional<Line> line) {
        this.model = model;
        this.line = line;
    }

    public static LineResource parse(String fileName, String text) {
        LineModel model = (LineModel) PARSER.doParse(text).getRootASTElement();
        LINKER.link(model);
        LineResource resource = new LineResource(model, Validation.run(model, baseName(fileName)));
        resource.getContents().add(model);
        return resource;
    }

    /** Parses alone, without linking or checking. Returns nothing where {@link #hasSyntaxErrors} would hold. */
    public static Optional<LineModel> parseSyntax(String text) {
        return Optional.of((LineModel) PARSER.doParse(text).getRootASTElement())
                .filter(model -> !Source.of(model).findings().has(Code.Effect.UNPARSABLE));
    }

    /** Returns the grammar as the parser follows it. */
    public static Automaton automaton() {
        return PARSER.automaton();
    }

    private static String baseName(String fileName) {
        String name = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
        int dot = name.lastIndexOf('.');
        return Names.normalize(dot > 0 ? name.substring(0, dot) : name);
    }

    /** Returns the model. A statement that breaks the grammar is left out, but a declaration keeps its name. */
    public LineModel model() {
        return model;
    }

    public Source source() {
        return Source.of(model);
    }

    public List<org.masa.dsl.Diagnostic> diagnostics() {
        return source().findings().diagnostics();
    }

    public boolean hasSyntaxErrors() {
        return source().findings().has(Code.Effect.UNPARSABLE);
    }

    /** Returns the line, if the file is well formed. */
    public Optional<Line> line() {
        return line;
    }
}
