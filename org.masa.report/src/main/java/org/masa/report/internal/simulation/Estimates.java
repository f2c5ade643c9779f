package org.masa.report.internal.simulation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.masa.report.internal.Wording;
import org.masa.solver.Distribution;
import org.masa.solver.Line;
import org.masa.solver.Simulation;
import org.masa.solver.Unit;
import org.masa.solver.internal.Times;

/** Writes sampled figures with no more digits than mean something. All times get the same decimals, so columns align. */
public final class Estimates {
    private static final int MOST_DECIMALS = 7;
    private static final int STEPS_IN_MEAN = 100;
    private static final int STEPS_IN_SPREAD = 10;

    private final Unit unit;
    private final boolean exact;
    private final int decimals;

    Estimates(Line line, Simulation simulation) {
        unit = line.unit();
        exact = !simulation.varies();
        Distribution cycleTime = simulation.cycleTime();
        double spread = (double) (cycleTime.longest() - cycleTime.shortest());
        double step =
                Math.min(cycleTime.mean() / STEPS_IN_MEAN, spread > 0 ? spread / STEPS_IN_SPREAD : Double.MAX_VALUE);
        int needed = (int) Math.ceil(Math.log10((double) unit.millis() / Math.max(1, step)));
        // With fewer decimals than the takt, a time that meets it could be shown as one that does not.
        int ofTakt = new BigDecimal(Times.number(line.takt().orElse(0), unit)).scale();
        decimals = Math.min(MOST_DECIMALS, Math.max(needed, ofTakt));
    }

    public String time(double millis) {
        return rounded(millis, RoundingMode.HALF_UP);
    }

    /** Rounds up, so that the cycles which meet a time also meet what is shown. */
    public String atMost(long millis) {
        return rounded((double) millis, RoundingMode.UP);
    }

    /** Returns a time that may be far below the cycle time, with two digits. */
    public String small(double millis) {
        return Wording.decimal(new BigDecimal(millis / (double) unit.millis(), new MathContext(2))) + " "
                + unit.symbol();
    }

    private String rounded(double millis, RoundingMode mode) {
        if (exact) {
            return Times.rounded(Math.round(millis), unit);
        }
        BigDecimal number = BigDecimal.valueOf(millis).divide(BigDecimal.valueOf(unit.millis()), decimals, mode);
        return number.toPlainString() + " " + unit.symbol();
    }

    /** 0% means none, and 100% all. */
    public static String percent(double share) {
        if (share == 0 || share == 1) {
            return share == 0 ? "0%" : "100%";
        }
        // With ties to even, the cycles that meet a takt and those that overrun it add up to 100%.
        return share < 0.001
                ? "<0.1%"
                : share > 0.999 ? ">99.9%" : hundredfold(share).setScale(1, RoundingMode.HALF_EVEN) + "%";
    }

    /** Rounds outwards, to as many decimals as tell the ends apart. */
    static String interval(Simulation.Estimate estimate) {
        int shown = Math.max(1, (int) Math.ceil(-Math.log10(100 * (estimate.high() - estimate.low()))));
        return Wording.decimal(hundredfold(estimate.low()).setScale(shown, RoundingMode.DOWN)) + "–"
                + Wording.decimal(hundredfold(estimate.high()).setScale(shown, RoundingMode.UP)) + "%";
    }

    private static BigDecimal hundredfold(double share) {
        return BigDecimal.valueOf(share).movePointRight(2);
    }

    static String perHour(double cycleMillis) {
        BigDecimal rate = BigDecimal.valueOf((double) Unit.HOURS.millis() / cycleMillis);
        return Wording.decimal(rate.round(new MathContext(Math.max(3, rate.precision() - rate.scale()))));
    }

    public static String count(long cycles) {
        return String.format(Locale.ROOT, "%,d", cycles);
    }

    /** Returns a share or a rate as JSON and CSV give it: without an exponent, and fine enough for one cycle in all. */
    public static String plain(double number) {
        return Wording.decimal(BigDecimal.valueOf(number).round(new MathContext(12)));
    }

    /** Returns seconds as JSON and CSV give them, to the millisecond. */
    public static String seconds(double millis) {
        return Wording.seconds(Math.round(millis));
    }
}
