package org.masa.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.cli.internal.Lines.PAIR;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masa.cli.internal.Call;

class StaffCommandTest {
    @ParameterizedTest
    @CsvSource({"10, 40", "9.5, 80", "600s, 40", "0.1 h, 80"})
    void theTaktIsInTheFilesUnitUnlessItHasOne(String takt, int cost) {
        Call call = Call.piping(PAIR, "staff", "-", "--takt", takt, "--count", "Fitter=3", "--format", "json");
        assertThat(call.exitCode()).isZero();
        assertThat(call.json().get("cost").getAsInt()).isEqualTo(cost);
    }

    @Test
    void theFilesTaktIsTheDefault() {
        assertThat(Call.piping(PAIR + "takt 10", "staff", "-").exitCode()).isZero();
        assertThat(Call.piping(PAIR + "takt 9", "staff", "-").exitCode()).isEqualTo(3);
    }
}
