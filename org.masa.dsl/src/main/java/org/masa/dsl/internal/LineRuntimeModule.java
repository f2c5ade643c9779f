package org.masa.dsl.internal;

import com.google.inject.Binder;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.masa.dsl.LineFile;
import org.masa.dsl.internal.generator.LineGenerator;
import org.masa.dsl.internal.scoping.LineLinker;
import org.masa.dsl.internal.scoping.LineScopeProvider;
import org.masa.dsl.internal.services.LineGrammarAccess;
import org.masa.dsl.internal.syntax.LineValueConverters;
import org.masa.dsl.internal.syntax.Parsers;
import org.masa.dsl.internal.syntax.RecoveringParser;

/** Hands Xtext's tools the services that {@link LineFile} uses without Guice. */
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

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return LineResource.class;
    }

    /** A resource must have one. Xtext's default needs generated code, and this one does not. */
    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return Serializer.class;
    }

    public Class<? extends IGenerator2> bindIGenerator2() {
        return LineGenerator.class;
    }

    /** Through providers, because Guice would inject into an instance, and so wire it a second time. */
    public void configureParser(Binder binder) {
        binder.bind(LineGrammarAccess.class).toProvider(() -> Parsers.GRAMMAR);
        binder.bind(RecoveringParser.class).toProvider(() -> Parsers.PARSER);
    }

    public void configureChecks(Binder binder) {
        binder.bind(LineChecks.class).asEagerSingleton();
    }
}
