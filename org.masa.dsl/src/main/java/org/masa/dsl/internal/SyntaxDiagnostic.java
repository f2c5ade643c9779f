package org.masa.dsl.internal;

import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextSyntaxDiagnosticWithRange;
import org.masa.dsl.Diagnostic;
import org.masa.dsl.internal.text.LineIndex;

/** A syntax error for Xtext. It has a range of its own, because the text that it is about may be in no node. */
final class SyntaxDiagnostic extends XtextSyntaxDiagnosticWithRange {
    private final Diagnostic found;
    private final LineIndex lines;

    SyntaxDiagnostic(INode node, Diagnostic found, LineIndex lines) {
        super(
                node,
                found.range().offset() - node.getTotalOffset(),
                found.range().length(),
                new String[] {found.remedy()});
        this.found = found;
        this.lines = lines;
    }

    @Override
    public String getCode() {
        return found.code();
    }

    @Override
    public String getMessage() {
        return found.message();
    }

    @Override
    public int getLine() {
        return found.range().line();
    }

    @Override
    public int getColumn() {
        return getOffset() - lines.startOf(getLine()) + 1;
    }

    @Override
    public int getLineEnd() {
        return lines.lineOf(found.range().end());
    }

    @Override
    public int getColumnEnd() {
        return found.range().end() - lines.startOf(getLineEnd()) + 1;
    }
}
