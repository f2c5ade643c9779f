package org.masa.cli.internal.command;

import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.ExitCode;

/** One subcommand of {@code masa}. The parser fills its annotated fields before it runs. */
public interface Subcommand {
    ExitCode run(Console console);
}
