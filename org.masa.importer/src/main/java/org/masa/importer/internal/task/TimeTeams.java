package org.masa.importer.internal.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masa.importer.internal.line.FreeLine;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.table.Columns;
import org.masa.importer.internal.word.CellText;
import org.masa.importer.internal.word.Meaning;
import org.masa.importer.internal.word.Phrase;
import org.masa.importer.internal.word.Vocabulary;
import org.masa.solver.Team;

/** Reads who takes the times of each column: one agent type, or a team such as {@code 2 Fitter + Robot}. */
final class TimeTeams {
    private static final Pattern PLUS = Pattern.compile(" ?[+\uFF0B] ?");
    private static final Pattern AND = Pattern.compile(" ?[+\uFF0B&] ?| and | with ");
    private static final Pattern SEVERAL = Pattern.compile("([1-9]\\d?)(?: ?[x\u00D7] | ?\u00D7| )(.+)");

    private final Map<String, String> types = new LinkedHashMap<>();
    private final Map<Heading, Team> teams = new LinkedHashMap<>();
    private final List<String> singles = new ArrayList<>();
    private final ImportOptions options;

    TimeTeams(List<Heading> columns, boolean areFree, ImportOptions options) {
        this.options = options;
        columns.forEach(column -> singles.add(column.name()));
        singles.addAll(options.counts().keySet());
        Map<Team, Heading> seen = new HashMap<>();
        for (Heading column : columns) {
            Team team = columns.size() == 1 && isAnyWorker(column, areFree)
                    ? Team.of(type(FreeLine.WORKER))
                    : teamOf(column);
            Heading earlier = seen.putIfAbsent(team, column);
            if (earlier != null) {
                throw Columns.sameAs(column, earlier);
            }
            teams.put(column, team);
        }
    }

    /** One type does all the work: the one that has a count, if that is only one. */
    static TimeTeams ofProducts(List<Heading> products, ImportOptions options) {
        TimeTeams teams = new TimeTeams(List.of(), false, options);
        List<String> counted = options.counts().keySet().stream()
                .filter(type -> products.stream().noneMatch(product -> product.isCalled(type)))
                .toList();
        Team one = Team.of(teams.type(counted.size() == 1 ? counted.get(0) : FreeLine.WORKER));
        products.forEach(product -> teams.teams.put(product, one));
        return teams;
    }

    private boolean isAnyWorker(Heading column, boolean areFree) {
        if (options.countOf(column.name()).isPresent()
                || PLUS.matcher(column.name()).find()) {
            return false;
        }
        return column.name().isEmpty()
                || options.countOf(FreeLine.WORKER).isPresent()
                || (areFree && (column.hasTimeWord() || column.meaning() == Meaning.NOTES || isOnlyKnownWords(column)));
    }

    /** Such as "Average (s)", but not "Machine (s)". */
    private static boolean isOnlyKnownWords(Heading column) {
        Phrase phrase = Phrase.of(column.name());
        return !phrase.parts().isEmpty() && !phrase.has(Vocabulary.MACHINE);
    }

    private Team teamOf(Heading column) {
        String name = column.name().isEmpty() ? column.cell().letter() : column.name();
        List<String> members = List.of(AND.split(name, -1));
        if (!members.stream().allMatch(member -> known(withoutCount(member)).isPresent())) {
            members = List.of(PLUS.split(name, -1));
            if (members.size() == 1 || members.contains("")) {
                return Team.of(type(name));
            }
        }
        if (options.countOf(name).isPresent()) {
            return Team.of(type(name));
        }
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (String member : members) {
            Matcher several = SEVERAL.matcher(member);
            String bare = withoutCount(member);
            counts.merge(
                    type(known(bare).orElse(bare)),
                    several.matches() ? Integer.parseInt(several.group(1)) : 1,
                    Integer::sum);
        }
        return new Team(counts);
    }

    private static String withoutCount(String member) {
        Matcher several = SEVERAL.matcher(member);
        return several.matches() ? several.group(2) : member;
    }

    /** Finds the type that another column or a count names, also by its plural. */
    private Optional<String> known(String member) {
        String key = CellText.key(member);
        return List.of("", "s").stream()
                .flatMap(ending -> singles.stream().filter(single -> key.equals(CellText.key(single) + ending)))
                .findFirst();
    }

    private String type(String name) {
        return types.computeIfAbsent(CellText.key(name), key -> name);
    }

    List<String> types() {
        return List.copyOf(types.values());
    }

    /** Returns the ways to do a task. */
    Set<Team> choices() {
        return Set.copyOf(teams.values());
    }

    Map<Heading, Team> byColumn() {
        return teams;
    }
}
