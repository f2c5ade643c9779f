package org.masa.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.Failure;
import org.masa.cli.internal.io.Interruption;

/** Connects the command to its process: standard streams, signals and the exit code. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws InterruptedException {
        tuneLibraries();
        Thread preloading = Preloading.start(arguments);
        Interruption interruption = new Interruption();
        // System.out would hide a failed write.
        Console console = new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("masa.terminal"),
                interruption);
        // Standard output carries results alone, whatever a library prints.
        System.setOut(System.err);
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> console.report(Failure.of(thrown)));
        interruption.listen(console);
        int exitCode = MasaCommand.run(console, arguments);
        // A process that exits while a native library is being loaded may crash.
        preloading.join();
        interruption.stopListening();
        System.exit(exitCode);
    }

    /** Turns off what costs start-up time and is never used. */
    public static void tuneLibraries() {
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
    }
}
