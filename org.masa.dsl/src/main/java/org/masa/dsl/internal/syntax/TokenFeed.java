package org.masa.dsl.internal.syntax;

import java.util.List;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.masa.dsl.internal.parser.antlr.internal.InternalLineParser;

/** Hands words to the generated parser, and the text between them as hidden tokens. */
final class TokenFeed implements TokenSource {
    private final String text;
    private final CharStream characters;
    private final List<Word> words;
    private int fed;
    private int offset;

    TokenFeed(String text, CharStream characters, List<Word> words) {
        this.text = text;
        this.characters = characters;
        this.words = words;
    }

    String text() {
        return text;
    }

    @Override
    public org.antlr.runtime.Token nextToken() {
        int gapEnd = fed < words.size() ? words.get(fed).from() : text.length();
        if (offset < gapEnd) {
            Token token = Scanner.tokenAt(text, offset);
            boolean hidden = token.kind().isHidden() && token.end() <= gapEnd;
            return hidden
                    ? upTo(token.end(), TokenTypes.of(token, text))
                    : upTo(gapEnd, InternalLineParser.RULE_SKIPPED);
        }
        if (fed == words.size()) {
            return org.antlr.runtime.Token.EOF_TOKEN;
        }
        Word word = words.get(fed++);
        CommonToken token = upTo(word.to(), word.type());
        token.setText(word.rewritten());
        return token;
    }

    private CommonToken upTo(int end, int type) {
        CommonToken token = new CommonToken(characters, type, org.antlr.runtime.Token.DEFAULT_CHANNEL, offset, end - 1);
        offset = end;
        return token;
    }

    @Override
    public String getSourceName() {
        return "line";
    }
}
