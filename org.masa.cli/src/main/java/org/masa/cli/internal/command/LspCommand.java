package org.masa.cli.internal.command;

import java.util.concurrent.Callable;
import org.masa.cli.internal.io.Console;
import org.masa.dsl.ide.internal.LineServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Run the language server, on standard input and output.")
final class LspCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--stdio", description = "Changes nothing; many editors pass it.")
    @SuppressWarnings("UnusedVariable")
    private boolean stdio;

    LspCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        // The server ends its worker itself, and must not be cut off while it does.
        console.interruption().stopListening();
        return LineServer.run(console.in(), console.out());
    }
}
