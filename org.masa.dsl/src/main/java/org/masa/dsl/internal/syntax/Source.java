package org.masa.dsl.internal.syntax;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.ast.Reference;
import org.masa.dsl.internal.diagnostics.Findings;
import org.masa.dsl.internal.text.LineIndex;
import org.masa.dsl.internal.text.Names;

/** The text behind a model: where each element stands, and what has been found wrong with it. */
public final class Source extends AdapterImpl {
    private final String text;
    private final LineIndex lines;
    private final Findings findings = new Findings();
    private final NavigableMap<Integer, Patch> patches = new TreeMap<>();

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

    NavigableMap<Integer, Patch> patches() {
        return patches;
    }

    public Range rangeOf(EObject element) {
        INode node = NodeModelUtils.getNode(element);
        return lines.range(node.getOffset(), node.getEndOffset());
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
        Patch patch = patches.get(from);
        boolean replaced = patch != null && patch.to() > from && !patch.words().isEmpty();
        return Names.key(replaced ? patch.words().get(patch.words().size() - 1) : text.substring(from, node.getEndOffset()));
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
