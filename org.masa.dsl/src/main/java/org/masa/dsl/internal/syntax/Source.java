package org.masa.dsl.internal.syntax;

import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.masa.dsl.Diagnostic.Edit;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.ast.Reference;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Findings;
import org.masa.dsl.internal.text.LineIndex;
import org.masa.dsl.internal.text.Names;
import org.masa.solver.Origin;

/** The text behind a model: where each element stands, and what has been found wrong with it. */
public final class Source extends AdapterImpl {
    private final String text;
    private final LineIndex lines;
    private final Findings findings = new Findings();
    private final Damage damage = new Damage();

    Source(String text) {
        this.text = text;
        this.lines = new LineIndex(text);
    }

    public static Source of(LineModel model) {
        return (Source) EcoreUtil.getExistingAdapter(model, Source.class);
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return Source.class.equals(type);
    }

    public String text() {
        return text;
    }

    public LineIndex lines() {
        return lines;
    }

    public Findings findings() {
        return findings;
    }

    public Damage damage() {
        return damage;
    }

    Finding report(Code code, int from, int to, String message, String remedy) {
        return findings.add(code, lines.range(from, to), message, remedy);
    }

    public Range rangeOf(EObject element) {
        INode node = NodeModelUtils.getNode(element);
        return lines.range(node.getOffset(), node.getEndOffset());
    }

    public Origin originOf(EObject statement) {
        return originOf(statement, quote(statement));
    }

    /** Returns the origin of a part, with a text that also says whose it is. */
    public Origin originOf(EObject element, String text) {
        Range range = rangeOf(element);
        return new Origin(range.line(), range.offset(), range.length(), text);
    }

    /** Returns the innermost element that holds a range. */
    public static EObject elementAt(LineModel model, Range range) {
        INode node = NodeModelUtils.findLeafNodeAtOffset(
                NodeModelUtils.getNode(model).getRootNode(), range.offset());
        while (node != null && !(node.hasDirectSemanticElement() && node.getTotalEndOffset() >= range.end())) {
            node = node.getParent();
        }
        return node == null ? model : node.getSemanticElement();
    }

    public Range nameRangeOf(Declaration declaration) {
        return tokenRangeOf(declaration, 1);
    }

    /** Returns the range of one of an element's tokens, counted from 0. */
    public Range tokenRangeOf(EObject element, int index) {
        int seen = 0;
        for (ILeafNode leaf : NodeModelUtils.getNode(element).getLeafNodes()) {
            if (!leaf.isHidden() && seen++ == index) {
                return lines.range(leaf.getTotalOffset(), leaf.getTotalEndOffset());
            }
        }
        return rangeOf(element);
    }

    /** Returns the name that a reference stands for, whether or not it is declared. */
    public String nameOf(Reference reference) {
        INode node = NodeModelUtils.getNode(reference);
        int from = node.getOffset();
        String rewritten = damage.rewrittenAt(from);
        return Names.key(rewritten != null ? rewritten : text.substring(from, node.getEndOffset()));
    }

    /** Returns whether a reference is the mended form of a slip. */
    public boolean isRewritten(Reference reference) {
        return damage.rewrittenAt(rangeOf(reference).offset()) != null;
    }

    /** Returns the edit that adds a statement on a new line after another, and after the comment that trails it. */
    public Edit lineAfter(int end, String statement) {
        int next = Word.next(text, end).from();
        String gap = text.substring(end, next);
        String rest = gap.substring(0, Scanner.endOfLine(gap, 0));
        return new Edit(
                rest.contains("/*") ? end : end + rest.length(),
                0,
                lines.lineBreak() + statement + (rest.length() == gap.length() && next < text.length() ? " " : ""));
    }

    /** Returns an element's text on one line, without comments. */
    public String quote(EObject element) {
        return quote(rangeOf(element));
    }

    /** Returns the edit that deletes a range, with the line that it has to itself or else the space before it. */
    public Edit removal(Range range) {
        int from = range.offset();
        int lineStart = lines.startOf(range.line());
        while (from > lineStart && (text.charAt(from - 1) == ' ' || text.charAt(from - 1) == '\t')) {
            from--;
        }
        int nextLine = lines.startOf(lines.lineOf(range.end()) + 1);
        boolean alone =
                from == lineStart && text.substring(range.end(), nextLine).isBlank();
        return new Edit(from, (alone ? nextLine : range.end()) - from, "");
    }

    /** Returns a range's text on one line, without comments. */
    public String quote(Range range) {
        StringBuilder quoted = new StringBuilder(range.length());
        boolean spaced = true;
        int offset = range.offset();
        while (offset < range.end()) {
            Token token = Scanner.tokenAt(text, offset);
            if (!token.kind().isHidden()) {
                quoted.append(text, offset, Math.min(token.end(), range.end()));
            } else if (!spaced) {
                quoted.append(' ');
            }
            spaced = token.kind().isHidden();
            offset = token.end();
        }
        return Names.normalize(quoted.toString());
    }
}
