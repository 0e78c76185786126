package org.linkwork.core.diagnostic;

/** Something an analysis has to say about a place in a model. The hint may be empty. */
public record Diagnostic(Code code, Site site, String message, String hint) {
    public Diagnostic withHint(String advice) {
        return new Diagnostic(code, site, message, advice);
    }

    public boolean isError() {
        return code.severity() == Severity.ERROR;
    }

    /** For an error that ends the analysis: {@code throw CODE.at(site, message).fault()}. */
    public ModelFault fault() {
        return new ModelFault(this);
    }
}
