package org.masa.dsl.internal.generator;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.masa.solver.Position;
import org.masa.solver.TimePoint;
import org.masa.solver.Unit;

/** Times, lengths and types as Java expressions, with the imports that they need. */
final class Values {
    private static final int DOUBLE_DIGITS = 15;

    private final SortedSet<String> imports = new TreeSet<>();
    private final SortedSet<String> staticImports = new TreeSet<>();
    private final Unit unit;

    Values(Unit unit) {
        this.unit = unit;
    }

    List<String> imports() {
        return List.copyOf(imports);
    }

    List<String> staticImports() {
        return List.copyOf(staticImports);
    }

    String type(Class<?> type) {
        return type(type.getName());
    }

    String type(String qualifiedName) {
        imports.add(qualifiedName);
        return qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
    }

    String member(Class<?> type, String name) {
        staticImports.add(type.getName() + "." + name);
        return name;
    }

    /** Uses the line's unit, or the largest smaller one that gives a whole number. */
    Java time(long millis) {
        Unit whole = Arrays.stream(Unit.values())
                .filter(candidate -> candidate.millis() <= unit.millis() && millis % candidate.millis() == 0)
                .max(Comparator.comparingLong(Unit::millis))
                .orElseThrow();
        String factory =
                switch (whole) {
                    case MILLISECONDS -> "ofMillis";
                    case SECONDS -> "ofSeconds";
                    case MINUTES -> "ofMinutes";
                    case HOURS -> "ofHours";
                };
        return Java.call(member(Duration.class, factory), whole(millis / whole.millis()));
    }

    Java point(TimePoint point) {
        return Java.call(member(TimePoint.class, point.isEnd() ? "end" : "start"), JavaText.string(point.task()));
    }

    static Java whole(long number) {
        return Java.of(number + (number == (int) number ? "" : "L"));
    }

    Java decimal(BigDecimal number) {
        return fitsDouble(number) ? Java.of(number.toPlainString()) : exact(number);
    }

    /** Leaves out trailing zeros. The builder takes exact coordinates only as three. */
    List<Java> coordinates(Position at) {
        List<BigDecimal> all = List.of(at.x(), at.y(), at.z());
        if (!all.stream().allMatch(Values::fitsDouble)) {
            return all.stream().map(this::exact).toList();
        }
        int axes = at.z().signum() != 0 ? 3 : at.y().signum() != 0 ? 2 : 1;
        return all.stream().limit(axes).map(this::decimal).toList();
    }

    private static boolean fitsDouble(BigDecimal number) {
        return number.precision() <= DOUBLE_DIGITS;
    }

    private Java exact(BigDecimal number) {
        return Java.call("new " + type(BigDecimal.class), JavaText.string(number.toPlainString()));
    }
}
