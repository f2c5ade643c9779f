package org.masa.report;

import java.util.Optional;
import org.masa.report.internal.Answer;
import org.masa.report.internal.Headline;
import org.masa.report.internal.csv.CsvReport;
import org.masa.report.internal.html.HtmlReport;
import org.masa.report.internal.json.JsonReport;
import org.masa.report.internal.text.TextReport;
import org.masa.solver.Line;
import org.masa.solver.Result;
import org.masa.solver.Staffing;
import org.masa.solver.WhatIf;

/**
 * The answer to a search, ready to be written. Pass the very line that was solved. Every format suits every answer, also
 * one without a plan, and is to be saved as UTF-8. Immutable.
 */
public final class Report {
    private final Answer answer;

    private Report(Answer answer) {
        this.answer = answer;
    }

    /** Reports the shortest cycle time found. */
    public static Report of(Line line, Result result) {
        return new Report(new Answer(line, result, Optional.empty(), Optional.empty()));
    }

    /** Reports the cheapest crews found for a takt. */
    public static Report of(Line line, Staffing staffing) {
        return new Report(Answer.of(line, staffing));
    }

    /** Reports the cycle times with other counts, beside the plan for the line as it is. */
    public static Report of(Line line, WhatIf whatIf) {
        return new Report(Answer.of(line, whatIf));
    }

    /** Returns one line, such as {@code Cycle time 47 min, optimal}. */
    public String summary() {
        return new Headline(answer).summary();
    }

    /** Returns the report in a format. */
    public String render(Format format) {
        return switch (format) {
            case TEXT -> text();
            case JSON -> json();
            case CSV -> csv();
            case HTML -> html();
        };
    }

    /** Returns plain text, with times in the line's unit. */
    public String text() {
        return TextReport.of(answer);
    }

    /** Returns JSON, with times in exact seconds. */
    public String json() {
        return JsonReport.of(answer);
    }

    /** Returns CSV, with times in exact seconds. It starts with a byte-order mark, which Excel needs to see UTF-8. */
    public String csv() {
        return CsvReport.of(answer);
    }

    /** Returns a page that needs no other file and no network, with times in the line's unit. */
    public String html() {
        return HtmlReport.of(answer);
    }
}
