package org.masa.dsl.internal.syntax;

import com.google.common.io.CharStreams;
import com.google.inject.Inject;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.masa.dsl.internal.parser.antlr.LineParser;
import org.masa.dsl.internal.services.LineGrammarAccess;

/**
 * The generated parser, fed by {@link Recovery} so that it never meets a syntax error: where every keyword is also a
 * name, ANTLR's own recovery loses its way. The model that it returns carries its {@link Source}.
 */
public final class RecoveringParser extends LineParser {
    private final Automaton automaton;

    @Inject
    RecoveringParser(LineGrammarAccess grammar) {
        automaton = new Automaton(grammar.getGrammar());
    }

    public Automaton automaton() {
        return automaton;
    }

    @Override
    public IParseResult doParse(Reader reader) {
        try {
            return doParse(CharStreams.toString(reader));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public IParseResult doParse(CharSequence text) {
        Source source = new Source(text.toString());
        IParseResult result = parse(getDefaultRuleName(), new Characters(source));
        if (result.hasSyntaxErrors()) {
            throw new IllegalStateException("The parser refused words that follow the grammar.");
        }
        result.getRootASTElement().eAdapters().add(source);
        return result;
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        Source source = ((Characters) stream).source;
        return new TokenFeed(source.text(), stream, Recovery.words(source, automaton));
    }

    @Override
    protected NodeModelBuilder createNodeModelBuilder() {
        return new NodeModelBuilder();
    }

    @Override
    protected boolean isReparseSupported() {
        return false;
    }

    /** Carries the source from {@link #doParse} to {@link #createLexer}, so that the parser keeps no state. */
    private static final class Characters extends ANTLRStringStream {
        private final Source source;

        Characters(Source source) {
            super(source.text());
            this.source = source;
        }
    }
}
