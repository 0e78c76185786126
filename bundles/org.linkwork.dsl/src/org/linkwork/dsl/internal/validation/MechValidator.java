package org.linkwork.dsl.internal.validation;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.ComposedChecks;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.mech.MechPackage;

/** Runs the validators of all topics, on a file that parses. */
@ComposedChecks(validators = {FastValidator.class, MachineValidator.class})
public final class MechValidator extends AbstractDeclarativeValidator {
    @Override
    protected List<EPackage> getEPackages() {
        return List.of(MechPackage.eINSTANCE);
    }

    @Override
    protected boolean isResponsible(Map<Object, Object> context, EObject part) {
        return Models.parses(part) && super.isResponsible(context, part);
    }
}
