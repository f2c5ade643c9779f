package org.masa.cli.internal.command;

import java.util.function.Function;
import org.masa.report.Report;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Options;
import org.masa.solver.WhatIf;
import picocli.CommandLine.Command;

@Command(
        name = "what-if",
        description = "Show the cycle time with one more and one fewer of each type and row, and with few moves.")
final class WhatIfCommand extends SearchCommand {
    @Override
    Function<Options, SearchOutcome> search(Line line) {
        return options -> {
            WhatIf whatIf = Masa.whatIf(line, options);
            return new SearchOutcome(whatIf.base().status(), Report.of(line, whatIf));
        };
    }
}
