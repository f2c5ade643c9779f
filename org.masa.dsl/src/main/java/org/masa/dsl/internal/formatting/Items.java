package org.masa.dsl.internal.formatting;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;

/** Lists the items of a parsed file. Only the grammar can tell a keyword from a name that is spelt the same. */
final class Items {
    private Items() {}

    static List<Item> of(INode root) {
        List<Item> items = new ArrayList<>();
        int breaks = 0;
        for (ILeafNode leaf : root.getLeafNodes()) {
            String text = leaf.getText();
            if (leaf.isHidden() && !text.startsWith("/")) {
                breaks += (int)
                        withPlainBreaks(text).chars().filter(c -> c == '\n').count();
                continue;
            }
            items.add(
                    leaf.isHidden()
                            ? new Item(Item.Kind.COMMENT, withPlainBreaks(text).stripTrailing(), breaks)
                            : new Item(kind(leaf.getGrammarElement()), text, breaks));
            breaks = 0;
        }
        return items;
    }

    private static String withPlainBreaks(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static Item.Kind kind(EObject grammarElement) {
        if (!(grammarElement instanceof Keyword keyword)) {
            return Item.Kind.WORD;
        }
        String rule = GrammarUtil.containingRule(keyword).getName();
        if (rule.equals("Name") || rule.equals("UnitSymbol")) {
            return Item.Kind.WORD;
        }
        return switch (keyword.getValue()) {
            case "(" -> rule.equals("AtPart") ? Item.Kind.PREFIX : Item.Kind.INFIX;
            case ")" -> Item.Kind.SUFFIX;
            case "," -> rule.equals("AtPart") ? Item.Kind.SUFFIX : Item.Kind.SEPARATOR;
            case "-" -> rule.equals("Quantity") ? Item.Kind.PREFIX : Item.Kind.WORD;
            case ".." -> Item.Kind.INFIX;
            case "->" -> Item.Kind.ARROW;
            case "}" -> Item.Kind.STATEMENT;
            default -> wordKind(keyword, rule);
        };
    }

    /** Goes by the rules' names, so that a new statement or part needs no change here. */
    private static Item.Kind wordKind(Keyword keyword, String rule) {
        if (!isFirstOfItsRule(keyword)) {
            return Item.Kind.WORD;
        }
        if (rule.endsWith("Part")) {
            return Item.Kind.PART;
        }
        return rule.endsWith("Statement") || rule.endsWith("Declaration") || rule.endsWith("Header")
                ? Item.Kind.STATEMENT
                : Item.Kind.WORD;
    }

    private static boolean isFirstOfItsRule(Keyword keyword) {
        for (EObject element = keyword; !(element instanceof AbstractRule); element = element.eContainer()) {
            if (element.eContainer() instanceof Group group
                    && !group.getElements().get(0).equals(element)) {
                return false;
            }
        }
        return true;
    }
}
