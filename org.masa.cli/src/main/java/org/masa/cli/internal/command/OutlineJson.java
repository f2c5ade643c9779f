package org.masa.cli.internal.command;

import com.google.gson.GsonBuilder;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masa.importer.internal.TableOutline;
import org.masa.importer.internal.option.Role;

/** What {@code import --describe} writes. */
record OutlineJson(
        List<String> sheets,
        List<Column> columns,
        List<Choice> roles,
        @Nullable String question,
        boolean needsUnit) {
    record Column(String reference, String header, @Nullable String role, List<String> values) {}

    record Choice(String role, String description, boolean repeats) {}

    static String of(TableOutline outline) {
        OutlineJson json = new OutlineJson(
                outline.sheets(),
                outline.columns().stream()
                        .map(column -> new Column(
                                column.reference(),
                                column.header(),
                                column.role().map(Role::word).orElse(null),
                                column.values()))
                        .toList(),
                Stream.of(Role.values())
                        .map(role -> new Choice(role.word(), role.description(), role.repeats()))
                        .toList(),
                outline.question().orElse(null),
                outline.needsUnit());
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json) + "\n";
    }
}
