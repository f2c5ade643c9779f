package org.masa.dsl;

import com.google.inject.Injector;
import org.eclipse.xtext.testing.IInjectorProvider;
import org.masa.dsl.internal.LineStandaloneSetup;

/** One injector for all tests, because each would register another validator with EMF. */
public final class LineInjectorProvider implements IInjectorProvider {
    private static final Injector INJECTOR = new LineStandaloneSetup().createInjectorAndDoEMFRegistration();

    @Override
    public Injector getInjector() {
        return INJECTOR;
    }
}
