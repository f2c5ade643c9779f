package org.masa.solver.internal;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masa.solver.SolverUnavailableException;

/** Loads OR-Tools' native libraries. Call {@link #load} before the first use of an OR-Tools class. */
public final class Natives {
    private static final String JNI_LIBRARY = "jniortools";

    /** Windows does not look for a library's dependencies beside it, so they are loaded first, in this order. */
    private static final List<String> WINDOWS_DEPENDENCIES = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private static boolean loaded;

    /** Kept, since a second attempt would unpack everything again and fail with a vaguer message. */
    private static @Nullable String failure;

    private Natives() {}

    /**
     * Loads the libraries once: from the folder {@code native} beside this jar if there is one, else through OR-Tools'
     * own loader, which first unpacks them into the temporary folder.
     *
     * @throws SolverUnavailableException if they cannot be loaded, or would crash
     */
    public static synchronized void load() {
        if (failure != null) {
            throw new SolverUnavailableException(failure, null);
        }
        if (loaded) {
            return;
        }
        Optional<Path> folder = folderBesideJar();
        if (isWindows()) {
            failure = VisualCppRuntime.objection(folder).orElse(null);
            if (failure != null) {
                throw new SolverUnavailableException(failure, null);
            }
        }
        try {
            folder.ifPresentOrElse(Natives::loadFrom, Loader::loadNativeLibraries);
            // OR-Tools' loader swallows its failures; only a call shows that the libraries work.
            OrToolsVersion.getMajorNumber();
            loaded = true;
        } catch (LinkageError | RuntimeException cause) {
            failure = explain(folder, cause);
            throw new SolverUnavailableException(failure, cause);
        }
    }

    private static Optional<Path> folderBesideJar() {
        CodeSource source = Natives.class.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            return Optional.empty();
        }
        try {
            Path jar = Path.of(source.getLocation().toURI());
            return Optional.of(jar.resolveSibling("native")).filter(Files::isDirectory);
        } catch (URISyntaxException | RuntimeException notInAFolder) {
            return Optional.empty();
        }
    }

    private static void loadFrom(Path folder) {
        if (isWindows()) {
            for (String dependency : WINDOWS_DEPENDENCIES) {
                Path library = folder.resolve(System.mapLibraryName(dependency));
                if (Files.exists(library)) {
                    System.load(library.toString());
                }
            }
        }
        System.load(folder.resolve(System.mapLibraryName(JNI_LIBRARY)).toString());
    }

    static String explain(Optional<Path> folder, Throwable cause) {
        // The words of macOS, which repeats them for each place where it has looked.
        if (folder.isPresent() && String.valueOf(cause.getMessage()).contains("disallowed by system policy")) {
            return "macOS has quarantined the solver's native libraries, since they were downloaded and are not"
                    + " notarised.\nIf you trust the download, release them: xattr -dr com.apple.quarantine '"
                    + folder.get().toString().replace("'", "'\\''") + "'";
        }
        String platform = System.getProperty("os.name") + " on " + System.getProperty("os.arch");
        String remedy = folder.isPresent()
                ? "Install the Masa package for " + platform + " again, on a disk that allows programs to run."
                : "Put OR-Tools' jar for " + platform + " on the class path, and let java.io.tmpdir name a folder"
                        + " that has 100 MB free and allows programs to run.";
        if (isWindows()) {
            remedy += " Windows also needs the Visual C++ runtime, version " + VisualCppRuntime.OLDEST + " or later.";
        }
        return "The solver's native libraries cannot be loaded: " + cause.getMessage() + "\n" + remedy;
    }

    private static boolean isWindows() {
        return System.getProperty("os.name", "").startsWith("Windows");
    }
}
