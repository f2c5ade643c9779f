package org.masa.cli.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masa.solver.SolverUnavailableException;

/** Ends a command with a message for the user. Its first line names the cause; further lines give the remedy. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ExitCode exitCode;

    private Failure(ExitCode exitCode, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.exitCode = exitCode;
    }

    /** A file is malformed. */
    public static Failure badFile(String message) {
        return new Failure(ExitCode.BAD_FILE, message, null);
    }

    /** The arguments make no sense. */
    public static Failure wrongCall(String message) {
        return new Failure(ExitCode.WRONG_CALL, message, null);
    }

    /** Reading or writing failed; {@code attempt} is such as "read 'a.line'". */
    public static Failure cannot(String attempt, IOException cause) {
        return new Failure(ExitCode.BAD_FILE, "Cannot " + attempt + ": " + reason(cause) + ".", cause);
    }

    /** Puts anything that was thrown into words. */
    public static Failure of(Throwable thrown) {
        Set<Throwable> seen = new HashSet<>();
        for (Throwable cause = thrown; cause != null && seen.add(cause); cause = cause.getCause()) {
            if (cause instanceof Failure failure) {
                return failure;
            }
            if (cause instanceof SolverUnavailableException) {
                return new Failure(ExitCode.FAULT, String.valueOf(cause.getMessage()), thrown);
            }
            if (cause instanceof OutOfMemoryError || isEchoOfOutOfMemory(cause)) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                return new Failure(
                        ExitCode.FAULT,
                        "Out of memory: Java may use " + megabytes + " MB.\nAllow it more, such as with MASA_OPTS=-Xmx"
                                + (megabytes / 512 + 2) + "g.",
                        thrown);
            }
        }
        return new Failure(
                ExitCode.FAULT,
                "Masa itself failed: " + thrown
                        + "\nPlease report this with your file. MASA_OPTS=-Dmasa.debug=true shows where it happened.",
                thrown);
    }

    public ExitCode exitCode() {
        return exitCode;
    }

    /** A class whose initialiser ran out of memory on another thread keeps only the error's name. */
    private static boolean isEchoOfOutOfMemory(Throwable cause) {
        return cause instanceof ExceptionInInitializerError
                && String.valueOf(cause.getMessage()).contains(OutOfMemoryError.class.getName());
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        // A file system's full message repeats the path, which may be that of a temporary file.
        String reason = cause instanceof FileSystemException refusal ? refusal.getReason() : cause.getMessage();
        if (reason == null || reason.isEmpty()) {
            return cause.getClass().getSimpleName();
        }
        return Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
