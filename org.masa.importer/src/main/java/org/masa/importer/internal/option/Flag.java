package org.masa.importer.internal.option;

import java.util.List;
import java.util.Locale;
import org.masa.solver.Unit;

/** An option that settles what a file leaves open, and that a refusal may therefore suggest. */
public sealed interface Flag {
    /** Returns it as it is typed, each word by itself and without quotes. */
    List<String> words();

    /** Returns it as a message shows it. */
    default String text() {
        return String.join(" ", words());
    }

    record Column(Role role, String column) implements Flag {
        @Override
        public List<String> words() {
            return List.of("--column", role.word() + "=" + column);
        }
    }

    record Ignore(String column) implements Flag {
        @Override
        public List<String> words() {
            return List.of("--ignore", column);
        }
    }

    record TimeUnit(Unit unit) implements Flag {
        @Override
        public List<String> words() {
            return List.of("--unit", unit.symbol());
        }
    }

    record SheetName(String name) implements Flag {
        @Override
        public List<String> words() {
            return List.of("--sheet", name);
        }
    }

    record Decimal(DecimalMark mark) implements Flag {
        @Override
        public List<String> words() {
            return List.of("--decimal", mark.name().toLowerCase(Locale.ROOT));
        }
    }

    record Movable() implements Flag {
        @Override
        public List<String> words() {
            return List.of("--movable");
        }
    }
}
