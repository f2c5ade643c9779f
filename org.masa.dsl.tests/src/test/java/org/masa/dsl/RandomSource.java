package org.masa.dsl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of a small seeded line with free and fixed tasks, rows, teams and a tool, and for every third seed two products. About half have a plan. */
public final class RandomSource {
    private static final List<String> TEAMS = List.of("A", "A", "A", "B", "B", "2 A", "A + B", "A + H", "H", "2 B + H");

    private final SplittableRandom random;
    private final List<String> statements = new ArrayList<>();
    private final List<String> tasks = new ArrayList<>();
    private final int row;
    private final boolean hasProducts;

    public RandomSource(int seed) {
        random = new SplittableRandom(seed);
        row = between(1, 3);
        hasProducts = seed % 3 == 0;
    }

    public String text() {
        statements.add("agent A count " + between(1, 5));
        statements.add("agent B count " + between(sometimes() ? 0 : 2, 4) + (sometimes() ? " keepout 2" : ""));
        statements.add("tool H count " + between(1, 2));
        if (hasProducts) {
            statements.add("product P share " + between(1, 2));
            statements.add("product Q share 1");
        }
        maybe("clearance " + between(1, 2));
        workplace("S count " + row, 0);
        workplace("W", between(0, 2));
        for (int task = between(1, 4); task > 0; task--) {
            String on = pick(List.of("S", "W", "S " + between(1, row), "S 1, W", "S " + between(1, row) + ".." + row));
            task("f" + task, (sometimes() ? " on " + on : "") + (sometimes() ? " now S 1" : ""));
        }
        for (int rule = tasks.size() < 2 ? 0 : between(0, 4); rule > 0; rule--) {
            statements.add(rule());
        }
        return String.join("\n", statements);
    }

    private void workplace(String head, int fixed) {
        statements.add("workplace " + head + " {");
        maybe("crew " + between(0, 1) + ".." + between(1, 2));
        maybe("crew " + pick(List.of("A", "B", "H")) + " " + pick(List.of("0", "1", "0..1", "0..2")));
        maybe("clearance " + between(0, 3));
        for (int task = 0; task < fixed; task++) {
            task("e" + task, "");
        }
        statements.add("}");
    }

    private void task(String name, String parts) {
        tasks.add(name);
        List<String> teams = Stream.generate(() -> pick(TEAMS))
                .limit(between(1, 3))
                .distinct()
                .toList();
        String takes = takes(teams);
        if (hasProducts) {
            takes += pick(List.of("", " for Q", " for Q" + takes(teams), takes(teams) + " for P"));
        }
        statements.add("task " + name + " at " + between(0, 2) + takes + parts);
    }

    /** With products, multiples of 6 keep the mixed times whole. */
    private String takes(List<String> teams) {
        return teams.stream()
                .map(team ->
                        team + " " + (sometimes() ? "0.." : "") + (hasProducts ? 6 * between(0, 2) : between(0, 6)))
                .collect(Collectors.joining(", ", " takes ", ""));
    }

    private String rule() {
        List<String> some = new ArrayList<>(tasks);
        Collections.shuffle(some, new Random(random.nextLong()));
        String a = some.get(0);
        String b = some.get(1);
        List<String> few = some.subList(0, between(2, Math.min(4, some.size())));
        String compared = pick(List.of(" >= ", " <= ", " == "));
        return switch (between(0, 10)) {
            case 0 -> "order " + String.join(" -> ", few);
            case 1 -> "order " + a + " -> " + String.join(", ", few.subList(1, few.size()));
            case 2 -> "order " + a + " -> " + b + " wait " + pick(List.of("0", "3", "0..2", "2..4"));
            case 3 -> "require start(" + a + ") - start(" + b + ")" + compared + between(0, 2);
            case 4 -> "require end(" + a + ")" + compared + between(3, 8);
            case 5 -> "apart " + String.join(", ", few);
            case 6 -> "together " + a + ", " + b;
            case 7 -> "separate " + String.join(", ", few);
            case 8 -> "require workplace(" + a + ") - workplace(" + b + ")" + compared + between(-1, 2);
            case 9 -> "require workplace(" + a + ") in " + between(1, 2) + ".." + between(2, 4);
            default -> "order " + a + " -> " + b;
        };
    }

    private void maybe(String statement) {
        if (sometimes()) {
            statements.add(statement);
        }
    }

    private boolean sometimes() {
        return random.nextInt(4) == 0;
    }

    private int between(int low, int high) {
        return random.nextInt(low, high + 1);
    }

    private String pick(List<String> items) {
        return items.get(random.nextInt(items.size()));
    }
}
