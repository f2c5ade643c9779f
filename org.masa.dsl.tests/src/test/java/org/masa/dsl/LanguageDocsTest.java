package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.solver.Unit;
import org.masa.solver.internal.Limits;

/** The reference pages say what the language does. */
class LanguageDocsTest {
    private static final Pattern LINE_BLOCK = Pattern.compile("```masa\\R(.*?)```", Pattern.DOTALL);
    private static final Pattern CODE_ROW = Pattern.compile("(?m)^\\| `([a-z-]+)` \\|[^|]+\\|(?: `([^`]+)`)? \\|");
    private static final Pattern RULE_ROW =
            Pattern.compile("(?m)^\\| `((?:order|require|apart|takes|at) (?!\\.\\.\\.)[^`]+)` \\|");

    private static String page(String name) throws IOException {
        return Files.readString(Path.of("../docs", name));
    }

    private static List<String> firstGroups(Pattern pattern, String page) {
        return pattern.matcher(page).results().map(found -> found.group(1)).toList();
    }

    @Test
    void examplesOfTheLanguageAreClean() throws IOException {
        assertThat(firstGroups(LINE_BLOCK, page("language.md"))).isNotEmpty().allSatisfy(Fixture::clean);
        String tasks =
                "agent Robot count 1 agent Fitter count 1 workplace W { task a takes Robot 1 task b takes Fitter 1 task c takes Robot 1 task d takes Robot 1 ";
        assertThat(firstGroups(RULE_ROW, page("language.md")))
                .isNotEmpty()
                .allSatisfy(
                        sample -> Fixture.clean(tasks + (sample.startsWith("takes") ? "task e " : "") + sample + " }"));
    }

    @Test
    void statedLimitsAreTheRealOnes() throws IOException {
        String rows = String.format(
                Locale.ROOT,
                """
                | File size | %d MB |
                | Tasks | %,d |
                | Tasks in one workplace | %,d |
                | Free tasks | %,d |
                | Workplaces, with each of a row | %,d |
                | Agent types and tools | %,d |
                | Products | %,d |
                | Members of a team | %,d |
                | A count or a crew limit | %,d |
                | A time | %,d h |
                | A length | %,.0f m |
                | A cost | %,.0f |
                | A share | %,.0f |
                """,
                LineFile.MAX_BYTES >> 20,
                Limits.TASKS,
                Limits.TASKS_PER_WORKPLACE,
                Limits.FREE_TASKS,
                Limits.WORKPLACES,
                Limits.TYPES,
                Limits.PRODUCTS,
                Limits.TEAM,
                Limits.COUNT,
                Limits.MILLIS / Unit.HOURS.millis(),
                Limits.METRES,
                Limits.COST,
                Limits.SHARE);
        assertThat(page("language.md")).containsIgnoringNewLines(rows);
    }

    @Test
    void everyCodeHasOneEntry() throws IOException {
        assertThat(firstGroups(CODE_ROW, page("diagnostics.md")))
                .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(Code.values()).map(Code::id).toList());
    }

    @Test
    void eachExampleGivesItsCode() throws IOException {
        String page = page("diagnostics.md");
        String line = firstGroups(LINE_BLOCK, page).get(0);
        Fixture.clean(line);
        List<MatchResult> rows = CODE_ROW.matcher(page)
                .results()
                .filter(row -> row.group(2) != null)
                .toList();
        assertThat(rows).isNotEmpty().allSatisfy(row -> {
            String example = row.group(2) + "\n";
            String text = example.matches("(?s)(takt|agent|product|workplace) .*")
                    ? line + example
                    : line.replace("}", example + "}");
            assertThat(LineFile.parse("", text).diagnostics())
                    .as(text)
                    .map(Diagnostic::code)
                    .containsOnly(row.group(1));
        });
    }
}
