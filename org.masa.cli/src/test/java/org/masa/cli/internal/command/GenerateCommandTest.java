package org.masa.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masa.cli.internal.Call;
import org.masa.dsl.LineFile;
import org.masa.solver.AgentType;
import org.masa.solver.Line;

class GenerateCommandTest {
    @ParameterizedTest
    @CsvSource({
        "generate, 3, 140, 24",
        "generate --scenario s4, 6, 360, 48",
        "generate --scenario S4 --workplaces 12, 12, 720, 96",
        "generate --workplaces 2 --tasks 9 --agents 5, 2, 9, 5"
    })
    void writesACleanLineOfTheGivenSizes(String command, int workplaces, int tasks, int agents) {
        LineFile file = LineFile.parse(
                "generated.line", Call.masa((Object[]) command.split(" ")).out());

        assertThat(file.diagnostics()).isEmpty();
        Line line = file.line().orElseThrow();
        assertThat(line.workplaces()).hasSize(workplaces);
        assertThat(line.workplaces().stream().flatMap(workplace -> workplace.tasks().stream()))
                .hasSize(tasks);
        assertThat(line.types().stream().mapToInt(AgentType::count).sum()).isEqualTo(agents);
    }

    @Test
    void theLargeExampleIsWhatItsSeedGives(@TempDir Path folder) {
        Path file = folder.resolve("s4.line");

        Call call = Call.masa("generate", "--scenario", "S4", "--seed", 1, "--output", file);

        assertThat(call).isEqualTo(new Call(0, "", ""));
        assertThat(file).hasSameTextualContentAs(Path.of("../examples/paper-s4.line"));
        assertThat(Call.masa("format", "--check", file).exitCode()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "--workplaces, 0, number of workplaces is 0",
        "--workplaces, 2147483647, number of workplaces is 2147483647",
        "--tasks, 2, number of tasks is 2",
        "--tasks, 100001, number of tasks is 100001",
        "--agents, 5, number of agents is 5",
        "--scenario, S9, S9"
    })
    void refusesSizesThatMakeNoLine(String option, String value, String message) {
        Call call = Call.masa("generate", option, value);

        assertThat(call.exitCode()).isEqualTo(2);
        assertThat(call.err()).contains(message);
        assertThat(call.out()).isEmpty();
    }
}
