package org.masa.importer.internal.benchmark;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.masa.importer.internal.line.FreeLine;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.outcome.Notes;
import org.masa.solver.Line;
import org.masa.solver.Skill;
import org.masa.solver.Team;
import org.masa.solver.Unit;
import org.masa.solver.internal.Limits;

/** Reads an {@code .alb} file: a simple line, or one with two sides, with cobots or with types of robot. */
final class AlbReader {
    private static final String ROBOT = "Robot";
    private static final String LEFT = "Left";
    private static final String RIGHT = "Right";
    private static final String CANNOT = "99999";

    private final AlbSections sections;
    private final Unit unit;
    private final FreeLine line;
    private final NumberedTasks tasks;

    AlbReader(String name, AlbSections sections, ImportOptions options, Notes notes) {
        this.sections = sections;
        unit = options.unit().orElse(Unit.SECONDS);
        line = new FreeLine(name, unit, options, notes);
        String tag = "number of tasks";
        tasks = new NumberedTasks(AlbSections.whole(sections.require(tag), tag, 1, Limits.FREE_TASKS), line);
    }

    Line read() {
        sections.takeWhole("number of stations", 1, Limits.WORKPLACES).ifPresent(line::workplaces);
        sections.take("cycle time").ifPresent(section -> {
            line.takt(section.time("the cycle time", unit).toMillis());
            section.requireEnd("The tag <cycle time> takes one number.");
        });
        Optional<Integer> cobots = sections.takeWhole("number of robots", 0, Limits.COUNT);
        Optional<Integer> robotTypes = sections.takeWhole("type of the robots", 1, Limits.TYPES);
        if (cobots.isPresent() && robotTypes.orElse(1) > 1) {
            throw new ImportException(
                    "With <number of robots>, the times are those of a worker, one type of robot and both."
                            + " This file has several types, so its times are not clear.");
        }
        if (cobots.isPresent()) {
            readCobots(cobots.get());
        } else if (robotTypes.isPresent()) {
            readRobots(robotTypes.get());
        } else {
            sections.take("task directions").ifPresentOrElse(this::readSides, this::readSimple);
        }
        NumberText pairs = sections.require("precedence relations");
        tasks.readOrders(pairs);
        pairs.requireEnd("Expected the next tag.");
        sections.warnOfTheRest();
        return line.build();
    }

    private void readSimple() {
        line.type(FreeLine.WORKER);
        line.oneAgentEach();
        readTimes(List.of(Team.of(FreeLine.WORKER))).forEach(tasks::add);
    }

    private void readCobots(int count) {
        line.type(FreeLine.WORKER);
        line.type(ROBOT, count);
        line.oneOfEachType();
        Team worker = Team.of(FreeLine.WORKER);
        readTimes(List.of(worker, Team.of(ROBOT), worker.plus(ROBOT))).forEach(tasks::add);
    }

    private void readRobots(int types) {
        Map<Integer, Integer> limits = new HashMap<>();
        sections.take("limit of the robots").ifPresent(section -> {
            while (section.peek().isPresent()) {
                boolean isPair = section.leftOnLine() == 2;
                int type = section.whole("a type of robot", 1, types);
                if (!isPair || limits.containsKey(type)) {
                    throw section.last().error("Expected one line for a type of robot: its number, then its limit.");
                }
                limits.put(type, section.whole("its limit", 0, Limits.COUNT));
            }
        });
        for (int type = 1; type <= types; type++) {
            if (limits.containsKey(type)) {
                line.type(ROBOT + type, limits.get(type));
            } else {
                line.type(ROBOT + type);
            }
        }
        line.oneAgentEach();
        readTimes(IntStream.rangeClosed(1, types)
                        .mapToObj(type -> Team.of(ROBOT + type))
                        .toList())
                .forEach(tasks::add);
    }

    private void readSides(NumberText directions) {
        line.type(LEFT);
        line.type(RIGHT);
        line.oneOfEachType();
        List<List<String>> sides = tasks.readEach(directions, "direction", task -> sides(directions, task));
        List<List<Skill>> times = readTimes(List.of(Team.of(LEFT)));
        for (int task = 0; task < times.size(); task++) {
            long time = times.get(task).get(0).shortest();
            tasks.add(sides.get(task).stream()
                    .map(side -> new Skill(side, time, time, time))
                    .toList());
        }
    }

    private static List<String> sides(NumberText directions, int task) {
        String side = directions.peek().map(NumberText.Word::text).orElse("");
        directions.skip(side);
        return switch (side.toUpperCase(Locale.ROOT)) {
            case "L" -> List.of(LEFT);
            case "R" -> List.of(RIGHT);
            case "E" -> List.of(LEFT, RIGHT);
            default -> throw directions.last().error("Expected L, R or E as the direction of task " + task + ".");
        };
    }

    private List<List<Skill>> readTimes(List<Team> teams) {
        NumberText times = sections.require("task times");
        return tasks.readEach(times, "time", task -> NumberedTasks.readSkills(times, task, teams, CANNOT, unit));
    }
}
