package org.masa.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(120)
class LauncherIT {
    @TempDir
    Path folder;

    @BeforeEach
    void writeLine() throws IOException {
        Files.writeString(folder.resolve("pair.line"), Lines.PAIR.replace("Fitter", "Schweißer"));
    }

    @Test
    void printsItsVersion() throws IOException, InterruptedException {
        assertThat(Launched.run(folder, "\"$MASA\" --version").out()).matches("masa \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @Test
    void pathsNamesAndOutputSurviveAnAsciiLocale() throws IOException, InterruptedException {
        Call call = Launched.run(folder, """
                trap 'rm -r "組立 ü"' EXIT
                mkdir "組立 ü" && cp pair.line "組立 ü/é.line" && ln -s "$MASA" link
                LC_ALL=C ./link solve "組立 ü/é.line" --method direct --count Schweißer=2 --output "組立 ü/é.txt"
                cat "組立 ü/é.txt"
                """);
        assertThat(call.err()).isEmpty();
        assertThat(call.out()).contains("Schweißer-2", "6 min");
    }

    @Test
    void standardInputIsNotOverwrittenEither() throws IOException, InterruptedException {
        Call call = Launched.run(folder, "\"$MASA\" solve - --output pair.line <pair.line");
        assertThat(call.exitCode()).isEqualTo(2);
        assertThat(folder.resolve("pair.line")).content().startsWith("line Pair");
    }

    @Test
    void anOldJavaGetsARemedy() throws IOException, InterruptedException {
        Call call = Launched.run(folder, """
                mkdir bin && printf '#!/bin/sh\\necho openjdk version \\\\"11.0.2\\\\" >&2' >bin/java && chmod +x bin/java
                JAVA_HOME=$PWD "$MASA" --version
                """);
        assertThat(call.exitCode()).isEqualTo(70);
        assertThat(call.err()).contains("needs Java 17 or later");
    }

    /** Runs the launcher of a package whose own Java is the given script, beside stand-ins that print their names. */
    private Call withOwnJava(String own, String script) throws IOException, InterruptedException {
        return Launched.run(folder, """
                stand_in() { mkdir -p "${1%%/*}" && printf '#!/bin/sh\\n%%s' "$2" >"$1" && chmod +x "$1"; }
                for version in 11 17 21; do
                    stand_in $version/bin/java "echo 'openjdk full version \\"$version+1\\"'"
                done
                stand_in "Line's/lib/runtime/bin/java" '%s'
                mkdir "Line's/bin" && cp "$MASA" "Line's/bin" && : >"Line's/lib/masa.jar"
                PATH=$PWD/21/bin:$PATH MASA="Line's/bin/masa" JAVA_HOME=
                """.formatted(own) + script);
    }

    @Test
    void itsOwnJavaComesBeforeThePathButAfterAJavaHomeThatFits() throws IOException, InterruptedException {
        Call call = withOwnJava("echo own", """
                for JAVA_HOME in "" 17 11 gone; do "$MASA"; done
                rm -r "Line's/lib/runtime" && "$MASA"
                """);
        assertThat(call.out().lines())
                .containsExactly("own", "openjdk full version \"17+1\"", "own", "own", "openjdk full version \"21+1\"");
    }

    @Test
    void itsOwnJavaThatDoesNotStartGetsACauseAndARemedy() throws IOException, InterruptedException {
        Call call = withOwnJava("echo GLIBC_2.34 not found; exit 1", "\"$MASA\"");
        assertThat(call.exitCode()).isEqualTo(70);
        assertThat(call.err()).contains("GLIBC_2.34 not found", "set JAVA_HOME");
    }

    @Test
    void aQuarantineOfItsOwnJavaIsNamed() throws IOException, InterruptedException {
        Call call = withOwnJava("exit 137", "stand_in 21/bin/xattr true && \"$MASA\"");
        assertThat(call.exitCode()).isEqualTo(70);
        assertThat(call.err()).contains("xattr -dr com.apple.quarantine '/").endsWith("/Line'\\''s/lib'\n");
    }
}
