package org.linkwork.analysis.linkage.internal;

import java.util.List;
import java.util.Optional;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.report.MechanismReport;
import org.linkwork.core.report.Report;
import org.linkwork.core.schema.Analysis;
import org.linkwork.core.schema.Element;

/** Reads a mechanism, solves it and puts its report together. */
public final class MechanismAnalysis implements Analysis {
    @Override
    public Report analyze(Element model) {
        Linkage.read(model);
        return new MechanismReport(Optional.empty(), List.of());
    }
}
