package org.masa.cli.internal.command;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.masa.cli.internal.io.Failure;
import org.masa.solver.Ending;
import org.masa.solver.Options;
import picocli.CommandLine.Option;

/** The options that say how long and on how many threads to search. */
final class SearchLimits {
    /** As good as none, and still within the range of a clock in nanoseconds. */
    private static final Duration NO_TIME_LIMIT = Duration.ofDays(36_500);

    @Option(
            names = {"-t", "--time-limit"},
            paramLabel = "SECONDS",
            description = "Stop searching after this time. Default: 10, or none with --work-limit.")
    private @Nullable String timeLimit;

    @Option(
            names = "--work-limit",
            paramLabel = "UNITS",
            description = "Stop after this much work, very roughly in seconds, on one thread."
                    + " A seed then gives the same plan on every run.")
    private @Nullable Long workLimit;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads search. Default: one for each core.")
    private @Nullable Integer threads;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the random choices. Default: 0.")
    private long seed;

    Options options() {
        Options options = Options.defaults().withSeed(seed);
        try {
            if (threads != null) {
                options = options.withThreads(threads);
            }
            if (workLimit != null) {
                options = options.withWorkLimit(workLimit).withTimeLimit(NO_TIME_LIMIT);
            }
        } catch (IllegalArgumentException outOfRange) {
            throw Failure.wrongCall(String.valueOf(outOfRange.getMessage()));
        }
        return timeLimit == null ? options : options.withTimeLimit(durationOf(timeLimit));
    }

    /** Unless threads are asked for, these count a time limit as work too, so that the clock can only cut them short. */
    Options repeatableOptions() {
        Options options = options();
        if (workLimit != null || (threads != null && threads > 1)) {
            return options;
        }
        Duration limit = options.timeLimit();
        return options.withWorkLimit(limit.plusSeconds(1).minusNanos(1).toSeconds())
                .withTimeLimit(timeLimit == null ? NO_TIME_LIMIT : limit);
    }

    /** Returns whether {@link #repeatableOptions} give the same plan on every run that ends like this. */
    boolean repeats(Ending ending) {
        return repeatableOptions().workLimit().isPresent()
                && (ending == Ending.FINISHED || (ending == Ending.LIMIT && timeLimit == null));
    }

    /** Returns whether any option but the seed was given. */
    boolean areGiven() {
        return timeLimit != null || workLimit != null || threads != null;
    }

    private static Duration durationOf(String seconds) {
        double value = seconds.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.parseDouble(seconds) : 0;
        if (value == 0) {
            throw Failure.wrongCall(
                    "--time-limit '" + seconds + "' is not a positive number of seconds.\nWrite it like 30 or 0.5.");
        }
        return Duration.ofNanos((long) Math.min(Math.ceil(value * 1e9), (double) NO_TIME_LIMIT.toNanos()));
    }
}
