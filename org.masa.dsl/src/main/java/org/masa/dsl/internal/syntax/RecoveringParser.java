package org.masa.dsl.internal.syntax;

import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.parser.antlr.LineParser;
import org.masa.dsl.internal.services.LineGrammarAccess;

/**
 * The generated parser, fed by {@link Recovery} so that it never meets a syntax error: where every keyword is also a
 * name, ANTLR's own recovery loses its way. The model that it returns carries its {@link Source}.
 */
public final class RecoveringParser extends LineParser {
    private final Automaton automaton;

    RecoveringParser(LineGrammarAccess grammar) {
        automaton = new Automaton(grammar.getGrammar());
    }

    public Automaton automaton() {
        return automaton;
    }

    /** Reads a whole file, whichever rule is asked for. */
    @Override
    protected IParseResult parse(String rule, CharStream text) {
        Source source = new Source(text.substring(0, text.size() - 1));
        IParseResult result = super.parse(getDefaultRuleName(), new Characters(source));
        if (result.hasSyntaxErrors()) {
            throw new IllegalStateException("The parser refused words that follow the grammar.");
        }
        result.getRootASTElement().eAdapters().add(source);
        return new ParseResult(
                result.getRootASTElement(),
                result.getRootNode(),
                source.findings().has(Code.Effect.UNPARSABLE));
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        Source source = ((Characters) stream).source;
        return new TokenFeed(source.text(), stream, Recovery.words(source, automaton));
    }

    @Override
    protected XtextTokenStream createTokenStream(TokenSource feed) {
        return new XtextTokenStream(feed, getTokenDefProvider()) {
            /** The node model takes its text from here, and its offsets count in the text as written, not as mended. */
            @Override
            public String toString() {
                return ((TokenFeed) feed).text();
            }
        };
    }

    @Override
    protected NodeModelBuilder createNodeModelBuilder() {
        return new NodeModelBuilder();
    }

    @Override
    protected boolean isReparseSupported() {
        return false;
    }

    /** Carries the source from {@link #parse} to {@link #createLexer}, so that the parser keeps no state. */
    private static final class Characters extends ANTLRStringStream {
        private final Source source;

        Characters(Source source) {
            super(source.text());
            this.source = source;
        }
    }
}
