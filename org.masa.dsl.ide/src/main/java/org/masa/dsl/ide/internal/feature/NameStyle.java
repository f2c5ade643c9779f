package org.masa.dsl.ide.internal.feature;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SymbolKind;
import org.masa.dsl.internal.ast.AstPackage.Literals;

/** The colour and icons of a name. What is no task, workplace, line or product looks like a type. */
record NameStyle(String colour, SymbolKind symbol, CompletionItemKind proposal) {
    static NameStyle of(EClass kind) {
        if (kind.equals(Literals.TASK_DECLARATION)) {
            return new NameStyle(SemanticTokenTypes.Variable, SymbolKind.Variable, CompletionItemKind.Variable);
        } else if (kind.equals(Literals.WORKPLACE_DECLARATION) || kind.equals(Literals.LINE_HEADER)) {
            return new NameStyle(SemanticTokenTypes.Namespace, SymbolKind.Namespace, CompletionItemKind.Module);
        } else if (kind.equals(Literals.PRODUCT_DECLARATION)) {
            return new NameStyle(SemanticTokenTypes.EnumMember, SymbolKind.EnumMember, CompletionItemKind.EnumMember);
        }
        return new NameStyle(SemanticTokenTypes.Type, SymbolKind.Class, CompletionItemKind.Class);
    }
}
