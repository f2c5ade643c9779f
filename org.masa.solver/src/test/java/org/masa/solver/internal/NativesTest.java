package org.masa.solver.internal;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativesTest {
    @TempDir
    Path java;

    @TempDir
    Path windows;

    private static Path library(Path folder, String version) throws IOException {
        Path file = Files.createDirectories(folder).resolve("msvcp140.dll");
        return Files.writeString(file, "MZ\0FileVersion\0\0" + version + "\0InternalName", UTF_16LE);
    }

    private Optional<String> objection(boolean packageHasJava) {
        return VisualCppRuntime.objection(java, windows, packageHasJava);
    }

    @Test
    void anOldLibraryInJavaIsNamedThoughWindowsHasANewOne() throws IOException {
        Path old = library(java.resolve("bin"), "14.36.32532.0");
        library(windows.resolve("System32"), "14.44.35211.0");
        assertThat(objection(false).orElseThrow())
                .contains("crash", old.toString(), "version 14.36", "14.40 or later", "a newer Java");
        assertThat(objection(true).orElseThrow()).contains("Unset JAVA_HOME");
    }

    @Test
    void theLibraryOfWindowsCountsOnlyIfJavaHasNone() throws IOException {
        Path old = library(windows.resolve("System32"), "14.00.24215.1 built by: VCTOOLSREL");
        assertThat(objection(true).orElseThrow()).contains(old.toString(), "Visual C++ Redistributable");
        library(java.resolve("bin"), "14.40.33810.0");
        assertThat(objection(true)).isEmpty();
    }

    @Test
    void aLibraryThatIsAbsentOrDoesNotTellItsVersionIsTried() throws IOException {
        assertThat(objection(false)).isEmpty();
        library(java.resolve("bin"), "");
        assertThat(objection(false)).isEmpty();
    }

    @Test
    void aQuarantineOnMacOsIsNamedWithTheCommandThatLiftsIt() {
        Optional<Path> folder = Optional.of(Path.of("Line's tools"));
        Error refusal =
                new UnsatisfiedLinkError("not valid for use in process: library load disallowed by system policy");
        assertThat(Natives.explain(folder, refusal))
                .contains("quarantined")
                .endsWith("xattr -dr com.apple.quarantine 'Line'\\''s tools'");
        assertThat(Natives.explain(folder, new UnsatisfiedLinkError("invalid ELF header")))
                .contains("invalid ELF header", "Install the Masa package")
                .doesNotContain("quarantine");
    }
}
