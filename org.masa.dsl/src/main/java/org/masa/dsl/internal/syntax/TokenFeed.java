package org.masa.dsl.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.masa.dsl.internal.parser.antlr.internal.InternalLineParser;

/** Hands the scanner's tokens to the generated parser, with patches in place of the text that they cover. */
final class TokenFeed implements TokenSource {
    private final String text;
    private final CharStream characters;
    private final Map<Integer, Patch> patches;
    private final Deque<CommonToken> pending = new ArrayDeque<>();
    private int offset;
    private boolean finished;

    TokenFeed(String text, CharStream characters, Map<Integer, Patch> patches) {
        this.text = text;
        this.characters = characters;
        this.patches = patches;
    }

    @Override
    public org.antlr.runtime.Token nextToken() {
        while (pending.isEmpty() && !finished) {
            advance();
        }
        return pending.isEmpty() ? org.antlr.runtime.Token.EOF_TOKEN : pending.remove();
    }

    private void advance() {
        Patch patch = patches.isEmpty() ? null : patches.get(offset);
        if (patch != null) {
            feed(patch);
        }
        if (patch != null && patch.to() > offset) {
            offset = patch.to();
        } else if (offset < text.length()) {
            Token token = Scanner.tokenAt(text, offset);
            add(TokenTypes.of(token, text), offset, token.end());
            offset = token.end();
        } else {
            finished = true;
        }
    }

    /** The patch's last token takes all the patched text, and the others none. */
    private void feed(Patch patch) {
        if (patch.words().isEmpty()) {
            add(InternalLineParser.RULE_SKIPPED, patch.from(), patch.to());
        }
        for (int i = 0; i < patch.words().size(); i++) {
            String word = patch.words().get(i);
            int to = i == patch.words().size() - 1 ? patch.to() : patch.from();
            add(TokenTypes.of(word), patch.from(), to).setText(word);
        }
    }

    private CommonToken add(int type, int from, int to) {
        CommonToken token = new CommonToken(characters, type, org.antlr.runtime.Token.DEFAULT_CHANNEL, from, to - 1);
        pending.add(token);
        return token;
    }

    @Override
    public String getSourceName() {
        return "line";
    }
}
