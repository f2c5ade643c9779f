package org.masa.importer.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a column's header says that it holds. */
public enum Role {
    WORKPLACE("workplace", "workplaces", "workplacename", "station", "stations", "stationname", "workstation"),
    TASK("task", "tasks", "taskname"),
    /** Names the task where no other column does. */
    TASK_ID("taskid", "taskno", "tasknr", "tasknumber"),
    /** Numbers the rows; predecessors may refer to it. */
    ROW_ID("id", "no", "nr", "number", "#", "index", "pos", "step", "seq", "sequence", "row", "item", "unnamed0"),
    AFTER(
            "after",
            "predecessor",
            "predecessors",
            "immediatepredecessor",
            "immediatepredecessors",
            "pred",
            "preds",
            "precededby",
            "dependson"),
    X("x", "posx", "xpos", "positionx", "xposition", "xcoordinate"),
    Y("y", "posy", "ypos", "positiony", "yposition", "ycoordinate"),
    Z("z", "posz", "zpos", "positionz", "zposition", "zcoordinate"),
    /** Holds no times, even where it holds numbers. */
    NOTES(
            "note",
            "notes",
            "comment",
            "comments",
            "remark",
            "remarks",
            "description",
            "cost",
            "price",
            "qty",
            "quantity",
            "weight",
            "priority",
            "revision",
            "rev",
            "partno",
            "partnumber",
            "successor",
            "successors",
            "takt",
            "total"),
    /** An agent type or notes: its cells decide. */
    OTHER;

    private static final Map<String, Role> BY_HEADER = Arrays.stream(values())
            .flatMap(role -> role.headers.stream().map(header -> Map.entry(header, role)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> headers;

    Role(String... headers) {
        this.headers = List.of(headers);
    }

    static Role of(String header) {
        return BY_HEADER.getOrDefault(CellText.key(header).replaceAll("[ _.:*-]", ""), OTHER);
    }
}
