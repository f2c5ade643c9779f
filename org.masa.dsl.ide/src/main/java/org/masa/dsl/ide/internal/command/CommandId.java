package org.masa.dsl.ide.internal.command;

import java.util.Arrays;
import java.util.List;
import org.masa.dsl.ide.internal.client.Refusal;
import org.masa.dsl.ide.internal.worker.Question;

/** The commands of {@code workspace/executeCommand}. */
public enum CommandId {
    SOLVE("masa.solve"),
    STAFF("masa.staff"),
    WHAT_IF("masa.whatIf"),
    SIMULATE("masa.simulate"),
    STOP("masa.stop"),
    RENDER("masa.render"),
    RENDER_SIMULATION("masa.renderSimulation"),
    DIAGRAM("masa.diagram"),
    PIN("masa.pin"),
    APPLY("masa.apply");

    private final String id;

    CommandId(String id) {
        this.id = id;
    }

    public static List<String> ids() {
        return Arrays.stream(values()).map(CommandId::id).toList();
    }

    static CommandId of(String id) {
        return Arrays.stream(values())
                .filter(command -> command.id.equals(id))
                .findFirst()
                .orElseThrow(() ->
                        new Refusal("There is no command '" + id + "'. Use one of " + String.join(", ", ids()) + "."));
    }

    static CommandId of(Question question) {
        return switch (question) {
            case SOLVE -> SOLVE;
            case STAFF -> STAFF;
            case WHAT_IF -> WHAT_IF;
        };
    }

    public String id() {
        return id;
    }
}
