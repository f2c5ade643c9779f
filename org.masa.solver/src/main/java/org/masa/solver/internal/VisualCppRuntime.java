package org.masa.solver.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Windows' C++ library. OR-Tools loads with an old one, and then crashes the process at its first lock. Many a Java
 * brings its own copy, which Windows prefers to the system's.
 */
final class VisualCppRuntime {
    private static final int OLDEST_MINOR = 40;
    static final String OLDEST = "14." + OLDEST_MINOR;

    private static final String LIBRARY = "msvcp140.dll";
    private static final Pattern VERSION = Pattern.compile("FileVersion14\\.(\\d{1,4})\\.");

    private VisualCppRuntime() {}

    /** Says why OR-Tools, from this folder of a package if any, would crash this process, and what to do. */
    static Optional<String> objection(Optional<Path> natives) {
        return objection(
                Path.of(System.getProperty("java.home")),
                Path.of(System.getenv().getOrDefault("SystemRoot", "C:\\Windows")),
                natives.filter(folder -> Files.isDirectory(folder.resolveSibling("runtime")))
                        .isPresent());
    }

    static Optional<String> objection(Path javaHome, Path windows, boolean packageHasJava) {
        Path ofJava = javaHome.resolve("bin").resolve(LIBRARY);
        String install = "install the latest Visual C++ Redistributable";
        if (!Files.exists(ofJava)) {
            return complaint(windows.resolve("System32").resolve(LIBRARY), "To update it, " + install + ".");
        }
        return complaint(
                ofJava,
                packageHasJava
                        ? "Unset JAVA_HOME, and masa.javaPath in the editor, so that Masa uses its own Java."
                        : "Use a Masa package that has its own Java, or a newer Java; or " + install
                                + " and delete that file.");
    }

    private static Optional<String> complaint(Path library, String remedy) {
        return minorVersion(library)
                .filter(minor -> minor < OLDEST_MINOR)
                .map(minor -> "The solver would crash with '" + library + "', which is version 14." + minor
                        + "; it needs " + OLDEST + " or later.\n" + remedy);
    }

    /** A library that does not tell is given the benefit of the doubt. */
    private static Optional<Integer> minorVersion(Path library) {
        try {
            // Its version resource is UTF-16 text, padded with zeros.
            Matcher version =
                    VERSION.matcher(Files.readString(library, ISO_8859_1).replace("\0", ""));
            return version.find() ? Optional.of(Integer.valueOf(version.group(1))) : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
