package org.masa.report.internal.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.masa.report.internal.Answer;
import org.masa.report.internal.Moves;
import org.masa.report.internal.PlannedWorkplace;
import org.masa.report.internal.VariantWording;
import org.masa.report.internal.Wording;
import org.masa.solver.Line;
import org.masa.solver.PlannedTask;
import org.masa.solver.Status;
import org.masa.solver.WhatIf;

/** A row per task and member of its team, or per variant of a what-if. */
public final class CsvReport {
    static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠].*|[\t\r\n].*", Pattern.DOTALL);

    /** Such as 007, 1.10, 3-4 and 1e5, which a spreadsheet would turn into another number or a date. */
    private static final Pattern NUMBER_LIKE = Pattern.compile("(?!(?:0|[1-9]\\d{0,10})$)\\d[\\d.,:/%eE+\\- ]*");

    /** Such as the agent Jan-1, which a spreadsheet would turn into a date. */
    private static final Pattern DATE_LIKE =
            Pattern.compile("(?iu)(?:jan(?:uary?)?|feb(?:ruary?)?|mar(?:ch)?|m\u00e4rz?|mrz"
                    + "|apr(?:il)?|ma[iy]|ju[nl][eiy]?|aug(?:ust)?|sept?(?:ember)?|o[ck]t(?:ober)?|nov(?:ember)?|de[cz](?:ember)?)"
                    + "[-/. ]+\\d{1,4}");

    /** Where the list separator is a semicolon, a spreadsheet starts a new cell after one, even inside our quotes. */
    private static final Pattern FORMULA_AFTER_SEPARATOR = Pattern.compile("(?<=[;\t\r\n])(?=[ \"]*[=+\\-@])");

    private CsvReport() {}

    public static String of(Answer answer) {
        StringBuilder out = new StringBuilder(BYTE_ORDER_MARK);
        try (CSVPrinter csv = new CSVPrinter(out, CSVFormat.EXCEL)) {
            if (answer.whatIf().isPresent()) {
                variants(answer.line(), answer.whatIf().get(), csv);
            } else {
                tasks(answer, csv);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    private static void tasks(Answer answer, CSVPrinter csv) throws IOException {
        boolean withMoves = Moves.areKnown(answer.line());
        Map<String, String> movedFrom = Moves.sources(answer.line(), answer.plan());
        print(
                csv,
                withMoves,
                "workplace",
                "task",
                "type",
                "agent",
                "start (s)",
                "end (s)",
                "duration (s)",
                "slack (s)",
                "critical chain",
                "moved from");
        for (PlannedWorkplace workplace : answer.workplaces()) {
            Set<String> chain = new HashSet<>(workplace.analysis().criticalChain());
            for (PlannedWorkplace.Agent agent : workplace.agents()) {
                for (PlannedTask task : agent.tasks()) {
                    print(
                            csv,
                            withMoves,
                            text(workplace.name()),
                            text(task.name()),
                            text(agent.type()),
                            text(agent.name()),
                            Wording.seconds(task.start()),
                            Wording.seconds(task.end()),
                            Wording.seconds(task.end() - task.start()),
                            Wording.seconds(task.slack()),
                            chain.contains(task.name()) ? "yes" : "no",
                            text(movedFrom.getOrDefault(task.name(), "")));
                }
            }
        }
    }

    private static void variants(Line line, WhatIf whatIf, CSVPrinter csv) throws IOException {
        boolean withKind = !whatIf.rows().isEmpty() || !whatIf.moves().isEmpty();
        print(csv, withKind, "type", "change", "count", "status", "cycle time (s)", "lower bound (s)", "varies");
        for (WhatIf.Variant variant : whatIf.variants()) {
            print(csv, withKind, cells(variant, VariantWording.changeOf(line, variant), "agents"));
        }
        for (WhatIf.Variant variant : whatIf.rows()) {
            print(csv, withKind, cells(variant, VariantWording.changeOfRow(line, variant), "workplaces"));
        }
        for (WhatIf.Variant variant : whatIf.moves()) {
            print(csv, withKind, cells(variant, "", "moves"));
        }
    }

    private static Object[] cells(WhatIf.Variant variant, Object change, String kind) {
        return new Object[] {
            text(variant.type()),
            change,
            variant.count(),
            Wording.id(variant.status()),
            variant.cycleTime().isPresent()
                    ? Wording.seconds(variant.cycleTime().getAsLong())
                    : "",
            variant.status() == Status.INFEASIBLE ? "" : Wording.seconds(variant.lowerBound()),
            kind
        };
    }

    /** Only a line that has a use for a table's last column gets it. */
    private static void print(CSVPrinter csv, boolean withLast, Object... cells) throws IOException {
        csv.printRecord(Arrays.copyOf(cells, cells.length - (withLast ? 0 : 1)));
    }

    /** An apostrophe keeps a cell text. */
    static String text(String name) {
        boolean atRisk = FORMULA.matcher(name).matches()
                || NUMBER_LIKE.matcher(name).matches()
                || DATE_LIKE.matcher(name).matches();
        return (atRisk ? "'" : "") + FORMULA_AFTER_SEPARATOR.matcher(name).replaceAll("'");
    }
}
