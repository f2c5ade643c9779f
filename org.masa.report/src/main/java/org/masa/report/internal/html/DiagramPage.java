package org.masa.report.internal.html;

import java.time.Duration;
import java.util.Optional;
import org.masa.report.internal.Answer;
import org.masa.solver.Ending;
import org.masa.solver.Line;
import org.masa.solver.Method;
import org.masa.solver.Result;
import org.masa.solver.Status;

/** The page for a line that has not been solved. It has a report's style and script, so either can update the other. */
public final class DiagramPage {
    private DiagramPage() {}

    public static String html(Line line) {
        Result none = new Result(
                Status.UNKNOWN, Method.AUTO, Optional.empty(), 0, Optional.empty(), Ending.CANCELLED, Duration.ZERO);
        return HtmlReport.of(new Answer(line, none, Optional.empty(), Optional.empty()));
    }
}
