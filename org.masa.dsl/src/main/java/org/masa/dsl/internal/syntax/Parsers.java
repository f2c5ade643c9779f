package org.masa.dsl.internal.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.ITokenToStringConverter;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.masa.dsl.internal.ast.AstPackage;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.parser.antlr.LineAntlrTokenFileProvider;
import org.masa.dsl.internal.services.LineGrammarAccess;

/** The one wiring of the parser. It is by hand, because starting Guice takes longer than checking a file. */
public final class Parsers {
    public static final LineGrammarAccess GRAMMAR =
            new LineGrammarAccess(new GrammarProvider("org.masa.dsl.internal.Line", Parsers::grammarResources));

    /** Threads may share it. */
    public static final RecoveringParser PARSER = create();

    private Parsers() {}

    /** Returns the model, unlinked. A statement that breaks the grammar is left out, but a declaration keeps its name. */
    public static LineModel parse(String text) {
        return (LineModel) PARSER.doParse(text).getRootASTElement();
    }

    private static RecoveringParser create() {
        DefaultEcoreElementFactory elements = new DefaultEcoreElementFactory() {
            private final ITokenToStringConverter texts = new AntlrTokenToStringConverter();

            @Override
            protected Object getTokenAsStringIfPossible(Object token) {
                return texts.getTokenAsStringIfPossible(token);
            }
        };
        elements.setConverterService(new LineValueConverters());
        AntlrTokenDefProvider tokens = new AntlrTokenDefProvider();
        tokens.setAntlrTokenFileProvider(new LineAntlrTokenFileProvider());
        // It fills its map on first use, which must not happen on two threads at once.
        tokens.getTokenDefMap();
        RecoveringParser parser = new RecoveringParser(GRAMMAR);
        parser.setGrammarAccess(GRAMMAR);
        parser.setElementFactory(elements);
        parser.setTokenDefProvider(tokens);
        parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
        parser.setUnorderedGroupHelper(IUnorderedGroupHelper.Null::new);
        return parser;
    }

    private static XtextResourceSet grammarResources() {
        XtextResourceSet resources = new XtextResourceSet();
        resources
                .getResourceFactoryRegistry()
                .getExtensionToFactoryMap()
                .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
        for (EPackage known : List.of(XtextPackage.eINSTANCE, AstPackage.eINSTANCE)) {
            resources.getPackageRegistry().put(known.getNsURI(), known);
        }
        return resources;
    }
}
