package org.masa.dsl.internal.syntax;

import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.parser.IParseResult;
import org.masa.dsl.internal.parser.antlr.LineParser;

/** The generated parser, fed so that it never meets a syntax error. The model that it returns carries its {@link Source}. */
public final class RecoveringParser extends LineParser {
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
        result.getRootASTElement().eAdapters().add(source);
        if (result.hasSyntaxErrors()) {
            var node = result.getSyntaxErrors().iterator().next();
            source.findings().add(org.masa.dsl.internal.diagnostics.Code.SYNTAX, source.lines().range(node.getOffset(), node.getEndOffset()), "this is not expected here", "Check the statement.");
        }
        return result;
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        Source source = ((Characters) stream).source;
        return new TokenFeed(source.text(), stream, source.patches());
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
