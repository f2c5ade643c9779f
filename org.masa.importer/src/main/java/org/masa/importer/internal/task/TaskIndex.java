package org.masa.importer.internal.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.masa.importer.internal.word.CellText;

/** Finds tasks by what a predecessor cell calls them. */
final class TaskIndex {
    private record Key(int workplace, String text) {}

    private static final int ANYWHERE = -1;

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
                loose.computeIfAbsent(new Key(workplace, CellText.looseKey(text)), key -> new ArrayList<>())
                        .add(task);
            }
        }
    }

    /** Returns the tasks of a workplace that have this label; among near spellings, an exact one wins. */
    List<TableTask> in(int workplace, String text) {
        List<TableTask> near = loose.getOrDefault(new Key(workplace, CellText.looseKey(text)), List.of());
        TableTask same = exact.get(new Key(workplace, text));
        boolean repeated = near.size() > 1
                && near.stream().map(TableTask::name).filter(text::equals).count() != 1;
        return same == null || repeated ? near : List.of(same);
    }

    List<TableTask> anywhere(String text) {
        return loose.getOrDefault(new Key(ANYWHERE, CellText.looseKey(text)), List.of());
    }
}
