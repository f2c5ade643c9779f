package org.masa.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.masa.cli.internal.Call;
import org.masa.cli.internal.Lines;

class WhatIfCommandTest {
    @Test
    void showsTheLineAsItIsAndWithOneMore() {
        Call call = Call.piping(Lines.PAIR, "what-if", "-");
        assertThat(call.exitCode()).isZero();
        assertThat(call.out()).contains("10 min", "6 min");
    }

    @Test
    void aLineWithNoPlanStillShowsWhatWouldHelp() {
        Call call = Call.piping(Lines.PAIR, "what-if", "-", "--count", "Fitter=0");
        assertThat(call.exitCode()).isEqualTo(3);
        assertThat(call.out()).contains("10 min");
    }
}
