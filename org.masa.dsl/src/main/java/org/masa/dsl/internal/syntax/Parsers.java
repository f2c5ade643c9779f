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
import org.masa.dsl.internal.parser.antlr.LineAntlrTokenFileProvider;
import org.masa.dsl.internal.services.LineGrammarAccess;

/** Wires the parser by hand. Starting Guice with all of Xtext's services takes longer than checking a file. */
public final class Parsers {
    private static final String GRAMMAR = "org.masa.dsl.internal.Line";

    private Parsers() {}

    /** Returns a parser that threads may share. */
    public static RecoveringParser create() {
        LineGrammarAccess grammar = new LineGrammarAccess(new GrammarProvider(GRAMMAR, Parsers::grammarResources));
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
        RecoveringParser parser = new RecoveringParser(grammar);
        parser.setGrammarAccess(grammar);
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
