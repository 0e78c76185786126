package org.linkwork.dsl.ide.internal;

/** Why a command cannot be carried out, as a sentence for the user. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    public Refusal(String sentence) {
        super(sentence, null, false, false);
    }
}
