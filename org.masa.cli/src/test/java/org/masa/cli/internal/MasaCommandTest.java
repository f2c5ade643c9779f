package org.masa.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.masa.cli.internal.io.ExitCode;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class MasaCommandTest {
    private static final Map<String, CommandLine> COMMANDS =
            MasaCommand.parser().getSubcommands();

    static Set<String> commands() {
        return COMMANDS.keySet();
    }

    @Test
    void helpListsEveryCommand() {
        Call call = Call.masa("--help");
        assertThat(call.exitCode()).isZero();
        assertThat(call.out())
                .contains("solve", "check", "verify", "staff", "what-if", "simulate")
                .contains("compile", "format", "import", "generate", "lsp");
        assertThat(call.err()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandHasHelp(String name) {
        Call call = Call.masa(name, "--help");
        assertThat(call.exitCode()).isZero();
        assertThat(call.out()).contains("Usage: masa " + name);
    }

    @Test
    void aCallWithNoCommandIsWrongAndGetsTheHelp() {
        Call call = Call.masa();
        assertThat(call.exitCode()).isEqualTo(2);
        assertThat(call.err()).contains("Usage: masa");
        assertThat(call.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            slove -                   | Did you mean 'solve'?
            a.line                    | Did you mean 'masa solve a.line'?
            help nothing              | nothing
            solve                     | FILE
            solve - b.line            | Unexpected argument 'b.line'
            solve - --time-limt 3     | Did you mean '--time-limit'?
            solve - --method best     | 'best' is not one of auto, masa, a-milp, hc-r, hc-s, direct
            solve - --time-limit 0    | not a positive number of seconds
            solve - --time-limit NaN  | not a positive number of seconds
            solve - --time-limit -1   | not a positive number of seconds
            solve - --threads 0       | use 1 to 256
            solve - --work-limit 0    | must be positive
            solve - --count Fitter    | like --count Robot=5
            solve - --count Fitter=-1 | use 0 to 1000000
            solve - --count Fiter=2   | Did you mean 'Fitter'?
            check - --format html     | 'html' is not one of text, json
            verify - -                | cannot both be standard input
            adopt - -                 | cannot both be standard input
            simulate - -              | cannot both be standard input
            simulate - --cycles 0     | use 1 to
            simulate - --cycles 1,000 | '1,000' is no whole number in plain digits
            solve - --threads two     | 'two' is no whole number in plain digits
            simulate - --takt soon    | 'soon' is not a time
            staff -                   | Staffing needs a takt
            staff - --takt soon       | 'soon' is not a time
            staff - --takt 0.5ms      | finer than a millisecond
            staff - --takt 9999h      | longer than the limit
            """)
    void aWrongCallNamesItsCause(String arguments, String words) {
        Call call = Call.piping(Lines.PAIR, (Object[]) arguments.split(" "));
        assertThat(call.exitCode()).isEqualTo(2);
        assertThat(call.err()).startsWith("masa: error: ").contains(words).doesNotContain("Exception");
        assertThat(call.out()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theReferenceHasEachCommandWithJustItsOptions(String name) throws IOException {
        String section = Arrays.stream(reference().split("\n## "))
                .filter(text -> text.lines().findFirst().orElseThrow().contains("`" + name + "`"))
                .collect(Collectors.joining("\n"));
        assertThat(section).contains("masa " + name);
        List<String> documented = section.lines()
                .filter(row -> row.startsWith("| `-"))
                .flatMap(row -> Arrays.stream(row.split("\\|", -1)[1].split("[`, ]")))
                .filter(word -> word.startsWith("-"))
                .toList();
        List<String> offered = COMMANDS.get(name).getCommandSpec().options().stream()
                .filter(option -> !option.usageHelp())
                .map(OptionSpec::names)
                .flatMap(Arrays::stream)
                .toList();
        assertThat(documented).containsExactlyInAnyOrderElementsOf(offered);
    }

    @ParameterizedTest
    @EnumSource
    void theReferenceHasEachExitCode(ExitCode code) throws IOException {
        assertThat(reference()).contains("\n| " + code.value() + " |");
    }

    private static String reference() throws IOException {
        return Files.readString(Path.of("../docs/commands.md"));
    }
}
