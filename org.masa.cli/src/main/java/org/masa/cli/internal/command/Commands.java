package org.masa.cli.internal.command;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The subcommands of {@code masa}. */
public final class Commands {
    private Commands() {}

    /** Returns what creates each subcommand, by its name, in the order of the help. */
    public static Map<String, Supplier<Subcommand>> all() {
        Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
        commands.put("solve", SolveCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("verify", VerifyCommand::new);
        commands.put("staff", StaffCommand::new);
        commands.put("what-if", WhatIfCommand::new);
        commands.put("simulate", SimulateCommand::new);
        commands.put("adopt", AdoptCommand::new);
        commands.put("compile", CompileCommand::new);
        commands.put("format", FormatCommand::new);
        commands.put("import", ImportCommand::new);
        commands.put("generate", GenerateCommand::new);
        commands.put("lsp", LspCommand::new);
        return commands;
    }
}
