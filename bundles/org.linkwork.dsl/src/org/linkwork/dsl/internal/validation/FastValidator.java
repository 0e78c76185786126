package org.linkwork.dsl.internal.validation;

import com.google.inject.Singleton;
import org.eclipse.xtext.validation.ComposedChecks;

/** The topics that need nothing evaluated. {@link FileCheck} runs them before any model is analysed. */
@Singleton
@ComposedChecks(
        validators = {
            ImportValidator.class,
            NameValidator.class,
            UseValidator.class,
            UnitValidator.class,
            CommentValidator.class,
            MemberValidator.class,
            ElementValidator.class
        })
public final class FastValidator extends TopicValidator {}
