package org.masa.importer.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Finds tasks by what a predecessor cell calls them. */
final class TaskIndex {
    private record Key(int workplace, String text) {}

    private static final int ANYWHERE = -1;
    private static final Pattern WHOLE = Pattern.compile("^0*(\\d+)(?:\\.0)?$");

    private final Map<Key, TableTask> exact = new HashMap<>();
    private final Map<Key, List<TableTask>> loose = new HashMap<>();

    TaskIndex(List<TableTask> tasks, Function<TableTask, String> label) {
        for (TableTask task : tasks) {
            String text = label.apply(task);
            if (text.isEmpty()) {
                continue;
            }
            exact.put(new Key(task.workplace(), text), task);
            for (int workplace : new int[] {task.workplace(), ANYWHERE}) {
                loose.computeIfAbsent(new Key(workplace, looseKey(text)), key -> new ArrayList<>())
                        .add(task);
            }
        }
    }

    /** Returns the tasks of a workplace that have this label; among near spellings, an exact one wins. */
    List<TableTask> in(int workplace, String text) {
        List<TableTask> near = loose.getOrDefault(new Key(workplace, looseKey(text)), List.of());
        TableTask same = exact.get(new Key(workplace, text));
        boolean repeated = near.size() > 1
                && near.stream().map(TableTask::name).filter(text::equals).count() != 1;
        return same == null || repeated ? near : List.of(same);
    }

    List<TableTask> anywhere(String text) {
        return loose.getOrDefault(new Key(ANYWHERE, looseKey(text)), List.of());
    }

    /** Exports write a column of whole numbers as 10.0 once it has a gap, and spreadsheets drop the zero of 01. */
    static String looseKey(String text) {
        return WHOLE.matcher(CellText.key(text)).replaceFirst("$1");
    }
}
