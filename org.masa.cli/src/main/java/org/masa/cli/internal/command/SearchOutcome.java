package org.masa.cli.internal.command;

import org.masa.report.Report;
import org.masa.solver.Status;

/** What a search found out, ready to be written. */
record SearchOutcome(Status status, Report report) {
    boolean hasPlan() {
        return status == Status.OPTIMAL || status == Status.FEASIBLE;
    }
}
