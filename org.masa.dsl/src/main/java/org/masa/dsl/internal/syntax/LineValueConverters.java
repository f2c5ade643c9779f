package org.masa.dsl.internal.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.masa.dsl.internal.text.Names;

/** Takes the quotes off names. Numbers stay text until the lowering reads them exactly. */
public final class LineValueConverters implements IValueConverterService {
    private static final String NAME_RULE = "Name";

    @Override
    public Object toValue(String written, String rule, INode node) {
        return rule.endsWith(NAME_RULE) ? Names.key(written) : written;
    }

    @Override
    public String toString(Object value, String rule) {
        return rule.endsWith(NAME_RULE) ? Names.quote(value.toString()) : value.toString();
    }
}
