package org.masa.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masa.cli.internal.Call;

class CompileCommandTest {
    private static final String LINE = "line Demo agent A count 1 workplace W { task a takes A 1 }";

    @TempDir
    Path folder;

    @Test
    void writesAndRenewsOneClass() {
        Path file = folder.resolve("src/com/example/DemoLine.java");
        String longer = LINE.replace("A 1", "A 2");

        Call.piping(LINE, "compile", "-", "--output", folder.resolve("src"), "--package", "com.example");
        Call call = Call.piping(longer, "compile", "-", "--output", folder.resolve("src"), "--package", "com.example");

        assertThat(call.exitCode()).isZero();
        assertThat(call.out()).isEqualTo(file + "\n");
        assertThat(file)
                .content()
                .contains("package com.example;", "workplace.task(\"a\").takes(\"A\", ofSeconds(2));");
    }

    @Test
    void keepsAClassThatItDidNotWrite() throws IOException {
        Path own = Files.writeString(folder.resolve("DemoLine.java"), "class DemoLine {}");

        assertThat(Call.piping(LINE, "compile", "-", "--output", folder).exitCode())
                .isEqualTo(1);
        assertThat(own).hasContent("class DemoLine {}");
    }

    @Test
    void writesNothingForALineWithErrors() {
        String contradictory = LINE.replace("}", "require end(a) <= 0 }");

        assertThat(Call.piping(LINE.replace("A 1", "B 1"), "compile", "-", "-o", folder)
                        .exitCode())
                .isEqualTo(1);
        assertThat(Call.piping(contradictory, "compile", "-", "-o", folder).exitCode())
                .isEqualTo(3);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "com.class", "a..b", "1st"})
    void refusesWhatIsNoPackageName(String name) {
        assertThat(Call.piping(LINE, "compile", "-", "-o", folder, "--package", name)
                        .exitCode())
                .isEqualTo(2);
    }
}
