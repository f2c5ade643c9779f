package org.masa.dsl.internal;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.masa.dsl.internal.generator.LineGenerator;
import org.masa.dsl.internal.scoping.LineLinker;
import org.masa.dsl.internal.scoping.LineScopeProvider;
import org.masa.dsl.internal.syntax.LineValueConverters;
import org.masa.dsl.internal.syntax.RecoveringParser;

/** The services in which the language differs from Xtext's defaults, for tools that load it through Guice. */
public class LineRuntimeModule extends AbstractLineRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return RecoveringParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return LineValueConverters.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return LineScopeProvider.class;
    }

    @Override
    public Class<? extends ILinker> bindILinker() {
        return LineLinker.class;
    }

    public Class<? extends IGenerator2> bindIGenerator2() {
        return LineGenerator.class;
    }
}
