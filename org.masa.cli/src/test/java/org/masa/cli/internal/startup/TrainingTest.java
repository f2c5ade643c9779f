package org.masa.cli.internal.startup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingTest {
    /** A call that has become wrong would go unnoticed, and only make starts slower. */
    @Test
    void everyRehearsedCallStillWorks(@TempDir Path folder) throws IOException, InterruptedException {
        Map<String, Integer> exitCodes = Training.rehearse(folder);
        assertThat(exitCodes.remove(Training.CHECK_OF_MISTAKES)).isEqualTo(1);
        assertThat(exitCodes)
                .allSatisfy((call, exitCode) -> assertThat(exitCode).as(call).isZero());
    }
}
