package org.masa.dsl.internal.formatting;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;

/** Lists the tokens of a parsed file. Only the grammar can tell a keyword from a name that is spelt the same. */
final class Tokens {
    private Tokens() {}

    static List<Token> of(INode root) {
        List<Token> tokens = new ArrayList<>();
        int breaks = 0;
        for (ILeafNode leaf : root.getLeafNodes()) {
            String text = leaf.getText();
            if (leaf.isHidden() && !text.startsWith("/")) {
                breaks += (int)
                        withPlainBreaks(text).chars().filter(c -> c == '\n').count();
                continue;
            }
            tokens.add(
                    leaf.isHidden()
                            ? new Token(
                                    Token.Kind.COMMENT, withPlainBreaks(text).stripTrailing(), breaks)
                            : new Token(kind(leaf.getGrammarElement()), text, breaks));
            breaks = 0;
        }
        return tokens;
    }

    private static String withPlainBreaks(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static Token.Kind kind(EObject grammarElement) {
        if (!(grammarElement instanceof Keyword keyword)) {
            return Token.Kind.WORD;
        }
        String rule = GrammarUtil.containingRule(keyword).getName();
        if (rule.equals("Name") || rule.equals("UnitSymbol")) {
            return Token.Kind.WORD;
        }
        return switch (keyword.getValue()) {
            case "(" -> rule.equals("AtPart") ? Token.Kind.PREFIX : Token.Kind.INFIX;
            case ")" -> Token.Kind.SUFFIX;
            case "," -> rule.equals("AtPart") ? Token.Kind.SUFFIX : Token.Kind.SEPARATOR;
            case "-" -> rule.equals("Quantity") ? Token.Kind.PREFIX : Token.Kind.WORD;
            case ".." -> Token.Kind.INFIX;
            case "->" -> Token.Kind.ARROW;
            case "}" -> Token.Kind.STATEMENT;
            default -> wordKind(keyword, rule);
        };
    }

    /** Goes by the rules' names, so that a new statement or part needs no change here. */
    private static Token.Kind wordKind(Keyword keyword, String rule) {
        if (!isFirstOfItsRule(keyword)) {
            return Token.Kind.WORD;
        }
        if (rule.endsWith("Part")) {
            return Token.Kind.PART;
        }
        return rule.endsWith("Statement") || rule.endsWith("Declaration") || rule.endsWith("Header")
                ? Token.Kind.STATEMENT
                : Token.Kind.WORD;
    }

    private static boolean isFirstOfItsRule(Keyword keyword) {
        EObject group = keyword.eContainer();
        return group.eContainer() instanceof AbstractRule
                && group.eContents().get(0).equals(keyword);
    }
}
