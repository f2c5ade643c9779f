package org.masa.cli.internal;

import java.util.Set;
import org.masa.dsl.LineFile;
import org.masa.solver.internal.Natives;

/** Loads, on an idle core, what a command is about to need: the parser while the call is parsed, then the natives. */
final class Preloading {
    private static final Set<String> SEARCHING = Set.of("solve", "staff", "what-if");
    private static final Set<String> ONLY_READING = Set.of("check", "verify", "simulate", "compile");

    private Preloading() {}

    static Thread start(String[] arguments) {
        Thread thread = new Thread(() -> load(arguments.length > 0 ? arguments[0] : ""), "preloading");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private static void load(String command) {
        try {
            if (SEARCHING.contains(command) || ONLY_READING.contains(command)) {
                LineFile.parse("preloading", "agent A count 1 workplace W { task t at 0 takes A 1 }");
            }
            if (SEARCHING.contains(command)) {
                Natives.load();
            }
        } catch (RuntimeException | Error unavailable) {
            // The command meets the same failure if it needs the same thing, and reports it then.
        }
    }
}
