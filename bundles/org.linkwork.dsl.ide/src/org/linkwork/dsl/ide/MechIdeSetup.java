package org.linkwork.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.linkwork.dsl.MechRuntimeModule;
import org.linkwork.dsl.MechStandaloneSetup;

/** Sets the language up with its editor services. */
public class MechIdeSetup extends MechStandaloneSetup {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new MechRuntimeModule(), new MechIdeModule()));
    }
}
