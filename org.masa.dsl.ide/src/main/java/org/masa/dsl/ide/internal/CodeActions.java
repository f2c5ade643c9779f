package org.masa.dsl.ide.internal;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.masa.dsl.ide.internal.client.Abilities;
import org.masa.dsl.ide.internal.client.Refusal;
import org.masa.dsl.ide.internal.command.CommandId;
import org.masa.dsl.ide.internal.document.Document;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.feature.QuickFixes;
import org.masa.dsl.ide.internal.feature.Refactorings;

/**
 * Offers fixes and refactorings in the form that a client takes. Editors ask at each move of the cursor, and a
 * refactoring may rewrite the whole text, so its edit waits until it is chosen, where the client allows that.
 */
final class CodeActions {
    private static final Gson GSON = new Gson();

    /** Where a refactoring was offered; the client hands this back. */
    record Place(String uri, int version, Position cursor) {}

    private CodeActions() {}

    static List<Either<Command, CodeAction>> at(
            Document document, Snapshot text, CodeActionParams params, Abilities client) {
        if (!client.actionLiterals() && !client.applyEdit()) {
            return List.of();
        }
        List<String> only = params.getContext().getOnly();
        Predicate<String> isWanted = kind -> only == null || only.stream().anyMatch(kind::startsWith);
        List<CodeAction> actions = new ArrayList<>();
        if (isWanted.test(CodeActionKind.QuickFix)) {
            actions.addAll(QuickFixes.in(text, params.getRange(), params.getContext()));
        }
        if (isWanted.test(CodeActionKind.RefactorRewrite)) {
            Position cursor = params.getRange().getStart();
            Refactorings.at(text, cursor, document.outcomeFor(text)).forEach((title, edit) -> {
                CodeAction action = new CodeAction(title);
                action.setKind(CodeActionKind.RefactorRewrite);
                if (client.lateEdits()) {
                    action.setData(GSON.toJsonTree(new Place(text.uri(), text.version(), cursor)));
                } else {
                    action.setEdit(edit.get());
                }
                actions.add(action);
            });
        }
        return actions.stream().map(action -> formFor(client, action)).toList();
    }

    private static Either<Command, CodeAction> formFor(Abilities client, CodeAction action) {
        return client.actionLiterals()
                ? Either.forRight(action)
                : Either.forLeft(new Command(action.getTitle(), CommandId.APPLY.id(), List.of(action.getEdit())));
    }

    /** Returns nothing for an action that came with its edit. */
    static Optional<Place> placeOf(CodeAction action) {
        return action.getData() instanceof JsonObject data
                ? Optional.of(GSON.fromJson(data, Place.class))
                : Optional.empty();
    }

    /** Adds the edit, if the action is still on offer. */
    static Optional<CodeAction> complete(CodeAction action, Place place, Document document, Snapshot text) {
        return Optional.of(text)
                .filter(current -> current.version() == place.version())
                .map(current -> Refactorings.at(current, place.cursor(), document.outcomeFor(current)))
                .map(offers -> offers.get(action.getTitle()))
                .map(edit -> {
                    action.setEdit(edit.get());
                    return action;
                });
    }

    static Refusal outdated() {
        return new Refusal("The text or its plan has changed since this was offered. Ask for it again.");
    }
}
