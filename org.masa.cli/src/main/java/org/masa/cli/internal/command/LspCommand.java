package org.masa.cli.internal.command;

import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.ExitCode;
import org.masa.dsl.ide.internal.LineServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Run the language server, on standard input and output.")
final class LspCommand implements Subcommand {
    @Option(names = "--stdio", description = "Changes nothing; many editors pass it.")
    @SuppressWarnings("UnusedVariable")
    private boolean stdio;

    @Override
    public ExitCode run(Console console) {
        // The server ends its worker itself, and must not be cut off while it does.
        console.interruption().stopListening();
        // The protocol asks for 1 where the editor leaves without a shutdown.
        return LineServer.run(console.in(), console.out()) == 0 ? ExitCode.DONE : ExitCode.BAD_FILE;
    }
}
