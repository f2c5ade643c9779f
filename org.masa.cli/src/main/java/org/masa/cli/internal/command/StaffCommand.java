package org.masa.cli.internal.command;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.masa.cli.internal.io.Failure;
import org.masa.report.Report;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Options;
import org.masa.solver.Staffing;
import org.masa.solver.internal.TimeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "staff", description = "Find the cheapest crews and workplaces that meet the takt.")
final class StaffCommand extends SearchCommand {
    @Option(
            names = "--takt",
            paramLabel = "TIME",
            description = "Such as 75, in the file's unit, or 1.5h. Default: the file's takt.")
    private @Nullable String takt;

    @Override
    Function<Options, SearchOutcome> search(Line line) {
        long millis = taktOf(line);
        return options -> {
            Staffing staffing = Masa.staff(line, millis, options);
            return new SearchOutcome(staffing.status(), Report.of(line, staffing));
        };
    }

    @Override
    boolean hasOwnTakt() {
        return takt != null;
    }

    private long taktOf(Line line) {
        if (takt == null) {
            return line.takt()
                    .orElseThrow(() -> Failure.wrongCall("Staffing needs a takt, and the line has none.\n"
                            + "Give --takt, or add a statement such as 'takt 75' to the file."));
        }
        return parseTakt(takt, line);
    }

    static long parseTakt(String takt, Line line) {
        try {
            return TimeText.parse(takt, line.unit());
        } catch (IllegalArgumentException malformed) {
            throw Failure.wrongCall("--takt " + malformed.getMessage());
        }
    }
}
