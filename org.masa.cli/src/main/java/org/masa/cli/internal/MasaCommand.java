package org.masa.cli.internal;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.masa.cli.internal.command.Choices;
import org.masa.cli.internal.command.Commands;
import org.masa.cli.internal.command.Subcommand;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.ExitCode;
import org.masa.cli.internal.io.Failure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code masa} command: parses a call, runs its subcommand, and turns every failure into a message. */
@Command(
        name = "masa",
        description = "Places robots and people on an assembly line, and schedules their tasks.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {"", "Start with 'masa solve FILE'. 'masa COMMAND --help' explains a command."},
        exitCodeListHeading = "%nExit codes:%n")
public final class MasaCommand {
    private MasaCommand() {}

    /** Runs one call, and returns its exit code. */
    public static int run(Console console, String... arguments) {
        try {
            return dispatch(console, arguments).value();
        } catch (ParameterException wrongCall) {
            explain(console, wrongCall);
            return ExitCode.WRONG_CALL.value();
        } catch (RuntimeException | Error thrown) {
            Failure failure = Failure.of(thrown);
            console.report(failure);
            return failure.exitCode().value();
        }
    }

    /** Returns the parser of every subcommand, for help, shell completion and the reference. */
    public static CommandLine parser() {
        return parser(Commands.all());
    }

    /** Returns the version of Masa. */
    public static String version() {
        return Objects.requireNonNullElse(MasaCommand.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    private static ExitCode dispatch(Console console, String[] arguments) {
        // Building a subcommand takes reflection, so only the one that is called is built.
        Map<String, Supplier<Subcommand>> commands = Commands.all();
        if (arguments.length > 0 && (commands.containsKey(arguments[0]) || arguments[0].equals("--version"))) {
            commands.keySet().retainAll(Set.of(arguments[0]));
        }
        CommandLine parser = parser(commands);
        StringWriter help = new StringWriter();
        parser.setOut(new PrintWriter(help));
        ParseResult call = parser.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(call)) {
            console.print(help.toString());
            return ExitCode.DONE;
        }
        if (!call.hasSubcommand()) {
            console.note(parser.getUsageMessage().stripTrailing());
            return ExitCode.WRONG_CALL;
        }
        return ((Subcommand) call.subcommand().commandSpec().userObject()).run(console);
    }

    private static CommandLine parser(Map<String, Supplier<Subcommand>> commands) {
        CommandLine parser = new CommandLine(new MasaCommand());
        Map<String, String> exitCodes = new LinkedHashMap<>();
        for (ExitCode code : ExitCode.values()) {
            exitCodes.put(Integer.toString(code.value()), code.meaning());
        }
        parser.getCommandSpec()
                .version("masa " + version())
                .addOption(helpOption())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build())
                .usageMessage()
                .exitCodeList(exitCodes);
        commands.forEach((name, creator) -> {
            CommandLine subcommand = new CommandLine(creator.get());
            Choices.spellIn(subcommand.getCommandSpec());
            subcommand.getCommandSpec().addOption(helpOption());
            subcommand.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
            parser.addSubcommand(name, subcommand);
        });
        parser.addSubcommand(new CommandLine.HelpCommand());
        return parser.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpLongOptionsMaxWidth(24)
                .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF));
    }

    private static OptionSpec helpOption() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }

    private static void explain(Console console, ParameterException wrongCall) {
        String command = wrongCall.getCommandLine().getCommandSpec().qualifiedName();
        String message = String.valueOf(wrongCall.getMessage())
                .replaceFirst(" is not (an int|a long)$", " is no whole number in plain digits, or too large.");
        String remedy = "See '" + command + " --help'.";
        if (wrongCall instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            boolean isCommand = command.equals("masa") && !unmatched.isUnknownOption();
            message = unmatched.isUnknownOption()
                    ? "Unknown option '" + word + "'."
                    : isCommand ? "Unknown command '" + word + "'." : "Unexpected argument '" + word + "'.";
            List<String> suggestions =
                    isCommand && word.endsWith(".line") ? List.of("masa solve " + word) : unmatched.getSuggestions();
            if (!suggestions.isEmpty()) {
                remedy = "Did you mean '" + suggestions.get(0) + "'? " + remedy;
            }
        }
        console.report(Failure.wrongCall(message + "\n" + remedy));
    }
}
