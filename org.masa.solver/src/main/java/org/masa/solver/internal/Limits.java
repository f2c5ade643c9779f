package org.masa.solver.internal;

import java.math.BigDecimal;
import java.time.Duration;

/** The largest values that a line may hold. Below them, sums of times and costs fit a {@code long}. */
public final class Limits {
    public static final int TASKS = 100_000;
    public static final int TASKS_PER_WORKPLACE = 5_000;
    public static final int FREE_TASKS = 5_000;
    public static final int TEAM = 1_000;
    public static final int WORKPLACES = 10_000;
    public static final int TYPES = 1_000;
    public static final int COUNT = 1_000_000;
    public static final long MILLIS = Duration.ofHours(1_000).toMillis();
    public static final BigDecimal METRES = BigDecimal.valueOf(1_000_000);
    public static final int METRE_DECIMALS = 30;
    public static final BigDecimal COST = BigDecimal.valueOf(1_000_000_000);
    public static final int COST_DECIMALS = 3;
    public static final int PRODUCTS = 100;
    public static final BigDecimal SHARE = BigDecimal.valueOf(1_000_000_000);
    public static final int SHARE_DECIMALS = 9;
    public static final long CYCLES = 1_000_000_000_000L;

    private Limits() {}
}
