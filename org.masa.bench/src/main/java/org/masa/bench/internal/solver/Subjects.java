package org.masa.bench.internal.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.masa.dsl.LineFile;
import org.masa.importer.internal.Importer;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.solver.Line;
import org.masa.solver.internal.paper.Recipe;
import org.masa.solver.internal.paper.Scenario;

/** The lines that the benchmark's arguments name. */
public final class Subjects {
    /** A line, with the name under which it is reported. */
    public record Subject(String name, Line line) {}

    private static final Pattern GENERATED = Pattern.compile("([SPBGJFX])(\\d+):(\\d+)(?:-(\\d+))?");

    private Subjects() {}

    static List<Subject> of(String argument) throws Exception {
        Matcher generated = GENERATED.matcher(argument);
        if (!generated.matches()) {
            return List.of(new Subject(String.valueOf(Path.of(argument).getFileName()), read(Path.of(argument))));
        }
        int first = Integer.parseInt(generated.group(3));
        int last = generated.group(4) == null ? first : Integer.parseInt(generated.group(4));
        return IntStream.rangeClosed(first, last)
                .mapToObj(seed -> generate(generated.group(1), Integer.parseInt(generated.group(2)), seed))
                .toList();
    }

    public static Subject generate(String kind, int size, int seed) {
        String name = kind + size + "_" + seed;
        Recipe largest = Scenario.S4.recipe();
        Random random = new Random(new SplittableRandom(seed * 1000L + size).nextLong());
        return new Subject(
                name,
                switch (kind) {
                    case "S" -> Scenario.valueOf(kind + size).recipe().line(name, seed);
                    case "P" -> PlantLines.line(name, size, random);
                    case "B", "G" -> FreePlantLines.line(name, size, kind.equals("G"), random);
                    case "J" -> ShopLines.line(name, size, 1, random);
                    case "F" -> ShopLines.line(name, size, 3, random);
                    default ->
                        new Recipe(size * largest.workplaces(), size * largest.tasks(), size * 30).line(name, seed);
                });
    }

    private static Line read(Path file) throws Exception {
        if (file.toString().endsWith(".line")) {
            return LineFile.read(file).line().orElseThrow(() -> new IOException(file + " has errors; see masa check."));
        }
        return Importer.read(file.toString(), Files.readAllBytes(file), ImportOptions.DEFAULTS)
                .line();
    }
}
