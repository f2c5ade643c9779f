package org.masa.dsl.internal.formatting;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.masa.dsl.LineFile;
import org.masa.dsl.internal.SampleLines;

class LineFormatterTest {
    private static final Pattern WORD =
            Pattern.compile("//.*|\"(\\\\.|[^\"])*\"|\\d+(\\.\\d+)?|[\\p{L}\\p{N}_]+|->|[<>=]=|\\.\\.|\\S");
    private static final String STANDARD = """
            // An invented line.
            line Bike
            unit min                      // bare times
            clearance 0.5 m               // everywhere

            agent Arm      count 3 keepout 5 ft
            agent Mechanic count 5

            // The first stop.
            workplace Frame {
                crew Arm 0..2             // at most two

                task lift        at -1 m        takes Mechanic 4
                // Slow by hand.
                task weld        at (2 m, -1.5) takes Arm 6, Mechanic 9..14 expected 11
                task "Check it!"                takes Mechanic 90 s
                task 塗装        at 6           takes Arm 2.5

                order lift -> weld -> "Check it!", 塗装 wait 30 s..2 h
                require end(weld) - start(lift) in -1..70
            }

            workplace Empty {
            }

            task spare takes Arm + Mechanic 1 on Empty now Frame
            task wipe  takes Arm 1            now Empty
            """;

    private static String format(String text) {
        return LineFormatter.format(text).orElseThrow(() -> new AssertionError("Syntax error in:\n" + text));
    }

    @Test
    void aWorkplaceWithoutBracesIndentsNothing() {
        assertThat(
                        format(
                                "agent A count 2 workplace S  count 2 // six soon\n// Tasks.\ntask a takes A 1 workplace W cost 1"))
                .isEqualTo("""
                        agent A count 2

                        workplace S count 2           // six soon

                        // Tasks.
                        task a takes A 1

                        workplace W cost 1
                        """);
    }

    @Test
    void laysOutInTheStandardWay() {
        assertThat(format("""


                        // An invented line.\t
                        line Bike unit\tmin// bare times
                          clearance 0.5m // everywhere



                        agent Arm count 3
                          keepout 5ft agent Mechanic count 5
                        // The first stop.
                        workplace Frame
                        {

                        crew Arm 0 .. 2 // at most two

                        task lift at - 1m takes Mechanic 4
                        // Slow by hand.
                        task weld at(2m,-1.5 )takes Arm 6 ,Mechanic 9..14 expected 11 task "Check it!" takes Mechanic 90s
                        task 塗装 at\u00A06 takes Arm 2.5

                        order lift->weld->"Check it!",塗装 wait 30s .. 2h
                        require end (weld)-start( lift ) in-1..70

                        }workplace Empty{}task spare takes Arm+Mechanic 1 on Empty now Frame
                        task wipe takes Arm 1 now Empty""")).isEqualTo(STANDARD);
        assertThat(format(STANDARD)).isEqualTo(STANDARD);
    }

    @Test
    void aKeywordUsedAsANameStartsNoStatement() {
        assertThat(
                        format(
                                "agent agent count 1 workplace task{task at at 1 takes agent 1 task task takes agent 1 h apart task,at}"))
                .isEqualTo("""
                        agent agent count 1

                        workplace task {
                            task at   at 1 takes agent 1
                            task task      takes agent 1 h
                            apart task, at
                        }
                        """);
    }

    @Test
    void linesUpToolsWithAgentsAndThePlacesOfFreeTasks() {
        String neat = """
                agent Fitter count 6
                tool Hoist   count 1

                workplace Station count 4 cost 5 {
                    crew 0..2
                }

                task frame at 0  takes Fitter 30        on Station 1..2, Test now Station 1
                task on    at 10 takes 2 Fitter 25, Fitter + Hoist 35
                task glue        takes Fitter + Hoist 5 now Station 2

                order frame -> on
                separate glue, on
                require workplace(on) - workplace(glue) >= -1
                """;

        assertThat(format(neat.replaceAll(" +", " ")
                        .replace(" + ", "+")
                        .replace("(", " ( ")
                        .replace(" 1..", "\n1 ..")))
                .isEqualTo(neat);
    }

    @Test
    void keepsCommentsInsideAStatement() {
        assertThat(format("workplace W { order a/* x */->b // y\n\n// z\n-> c }"))
                .isEqualTo("""
                workplace W {
                    order a /* x */ -> b      // y
                        // z
                        -> c
                }
                """);
    }

    @Test
    void wrapsLongStatements() {
        String chain = IntStream.range(0, 5_000).mapToObj(i -> "t" + i).collect(Collectors.joining("->"));

        String formatted = format("workplace W { order " + chain + " }");

        assertThat(formatted.lines()).allMatch(line -> line.length() <= 120);
        assertThat(formatted).contains("\n        -> t");
    }

    @Test
    void keepsWindowsLineEndsAndTheByteOrderMark() {
        String windows = "\uFEFF" + STANDARD.replace("\n", "\r\n");

        assertThat(format(windows)).isEqualTo(windows);
        assertThat(format(STANDARD.replace('\n', '\r'))).isEqualTo(STANDARD);
    }

    @ParameterizedTest
    @ValueSource(strings = {"workplace W {", "agent A count 1 /* open", "takt 2,5", "# note\nunit s", "line \"open"})
    void givesNothingForASyntaxError(String text) {
        assertThat(LineFormatter.format(text)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("org.masa.dsl.internal.SampleLines#examples")
    void keepsTheMeaningOfEveryExample(Path example) {
        LineFile file = LineFile.read(example);

        SampleLines.assertSame(
                LineFile.parse(file.name(), format(file.text())).line().orElseThrow(),
                file.line().orElseThrow());
    }

    @Test
    void changesOnlyWhiteSpaceAndIsIdempotentWhereverCommentsStand() {
        List<String> gaps = List.of(
                "\n", "\n\n\n", "\t", " // a\n", "\n// b\n", "/* c */", "\n/* d\n e */ ", " /* f */\n\n", "/* g\n*/");
        List<String> words =
                WORD.matcher(STANDARD).results().map(MatchResult::group).toList();
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int rarity = 1 + round % 12;
            String text = words.stream()
                    .map(word -> word + (word.startsWith("//") ? "\n" : " "))
                    .map(word -> word + (random.nextInt(rarity) == 0 ? gaps.get(random.nextInt(gaps.size())) : ""))
                    .map(word -> word + (random.nextInt(rarity * 3) == 0 ? gaps.get(random.nextInt(gaps.size())) : ""))
                    .collect(Collectors.joining());

            String formatted = format(text);

            assertThat(formatted.replaceAll("\\s", "")).isEqualTo(text.replaceAll("\\s", ""));
            assertThat(format(formatted)).isEqualTo(formatted);
            SampleLines.assertSame(SampleLines.parse(formatted), SampleLines.parse(STANDARD));
        }
    }
}
