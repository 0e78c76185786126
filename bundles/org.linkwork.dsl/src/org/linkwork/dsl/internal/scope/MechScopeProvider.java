package org.linkwork.dsl.internal.scope;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.Scopes;
import org.linkwork.dsl.mech.MechPackage;
import org.linkwork.dsl.mech.ModelUse;
import org.linkwork.dsl.mech.ParamDecl;

/** The scopes of the grammar's cross-references: the model a use names, and the parameters its arguments set. */
public final class MechScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        if (reference == MechPackage.Literals.MODEL_USE__BASE) {
            return Scopes.scopeFor(Imports.of(context).models().values());
        }
        return Models.base(EcoreUtil2.getContainerOfType(context, ModelUse.class))
                .map(base -> Scopes.scopeFor(Models.allMembers(base, ParamDecl.class)))
                .orElse(IScope.NULLSCOPE);
    }
}
