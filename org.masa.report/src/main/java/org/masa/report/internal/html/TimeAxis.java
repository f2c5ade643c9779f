package org.masa.report.internal.html;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.masa.report.internal.Wording;
import org.masa.solver.Unit;

/** The one scale of all charts, so that workplaces can be compared. It maps times to percentages of a chart's length. */
final class TimeAxis {
    private static final int MOST_TICKS = 10;
    private static final int FINE_TICKS = 5;

    /** A takt further off than this would squeeze the plan into a corner, so it is left out. */
    private static final int MOST_CYCLES = 3;

    /** The style sheet hides an {@code odd} tick in a narrow chart, and a {@code fine} one unless it is zoomed. */
    record Tick(String at, String label, String rank) {}

    record Marker(String kind, String at, String label) {}

    private final long cycleTime;
    private final long latest;
    private final OptionalLong takt;
    private final Wording words;
    private final double length;
    private final long step;

    TimeAxis(long cycleTime, OptionalLong takt, Wording words) {
        this(cycleTime, cycleTime, takt, words);
    }

    /** Reaches at least to {@code latest}, the end of the slowest product. */
    TimeAxis(long cycleTime, long latest, OptionalLong takt, Wording words) {
        this.cycleTime = cycleTime;
        this.latest = Math.max(cycleTime, latest);
        this.takt = takt;
        this.words = words;
        long shown = Math.max(this.latest, showsTakt() ? takt.getAsLong() : 0);
        length = 1.02 * (double) (shown == 0 ? words.unit().millis() : shown);
        step = roundStep(length / MOST_TICKS, words.unit());
    }

    /** Returns the next 1, 2 or 5 times a power of ten in the unit, in milliseconds. */
    static long roundStep(double leastMillis, Unit unit) {
        double least = leastMillis / (double) unit.millis();
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double round = power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
        return Math.max(1, Math.round(round * (double) unit.millis()));
    }

    private boolean showsTakt() {
        return takt.isPresent() && shows(takt.getAsLong());
    }

    /** Returns whether the takt or the cycle time is drawn, if it has this value. */
    boolean shows(long target) {
        return target <= MOST_CYCLES * latest;
    }

    long cycleTime() {
        return cycleTime;
    }

    Wording words() {
        return words;
    }

    /** Returns the milliseconds that a whole chart spans. */
    long length() {
        return Math.round(length);
    }

    /** Returns a time, or a duration, as a percentage. */
    String at(long millis) {
        return BigDecimal.valueOf(Math.round((double) millis / length * 100_000), 3)
                        .toPlainString() + "%";
    }

    /** Returns the part of a time that lies past the takt. */
    long pastTakt(long millis) {
        return Math.max(0, millis - takt.orElse(millis));
    }

    List<Tick> ticks(boolean zoomable) {
        int parts = zoomable && step % FINE_TICKS == 0 ? FINE_TICKS : 1;
        List<Tick> ticks = new ArrayList<>();
        for (long time = 0; (double) time <= length; time += step / parts) {
            String rank = time % step != 0 ? "fine" : time / step % 2 == 1 ? "odd" : "even";
            ticks.add(new Tick(at(time), words.number(time), rank));
        }
        return ticks;
    }

    List<Tick> ticks() {
        return ticks(false);
    }

    List<Marker> markers() {
        List<Marker> markers = new ArrayList<>(taktMarker());
        markers.add(0, new Marker("cycle", at(cycleTime), "Cycle time " + words.time(cycleTime)));
        return markers;
    }

    List<Marker> taktMarker() {
        return showsTakt()
                ? List.of(new Marker("takt", at(takt.getAsLong()), "Takt " + words.time(takt.getAsLong())))
                : List.of();
    }
}
