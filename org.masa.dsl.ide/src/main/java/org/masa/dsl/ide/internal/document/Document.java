package org.masa.dsl.ide.internal.document;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.jspecify.annotations.Nullable;
import org.masa.report.SimulationReport;
import org.masa.solver.Cancellation;

/** An open document. Each is a line of its own, and knows nothing of other documents or of any folder. */
public final class Document {
    private final AtomicReference<@Nullable Cancellation> search = new AtomicReference<>();
    private volatile Snapshot snapshot;
    private volatile @Nullable Outcome outcome;
    private volatile @Nullable Outcome finished;
    private volatile @Nullable SimulationReport simulation;
    private volatile OptionalLong lastCycleTime = OptionalLong.empty();

    Document(TextDocumentItem item) {
        snapshot = new Snapshot(item.getUri(), item.getVersion(), item.getText());
    }

    public String uri() {
        return snapshot.uri();
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** Only the thread that reads the client's messages edits. */
    public void edit(List<TextDocumentContentChangeEvent> changes, int version) {
        Snapshot edited = snapshot;
        for (TextDocumentContentChangeEvent change : changes) {
            edited = edited.with(change, version);
        }
        snapshot = edited;
    }

    /** Returns the latest answer, however the text has changed since. */
    public Optional<Outcome> outcome() {
        return Optional.ofNullable(outcome);
    }

    /** Returns the last finished answer, unless it is stale for this text. Undoing an edit brings it back. */
    public Optional<Outcome> outcomeFor(Snapshot text) {
        return Optional.ofNullable(finished).filter(latest -> latest.text().equals(text.text()));
    }

    /** Returns that answer only if no later search has shown another. */
    public Optional<Outcome> settledOutcomeFor(Snapshot text) {
        return outcomeFor(text).filter(last -> last.equals(outcome));
    }

    /** Only a finished answer annotates the text: editors put off redrawing for as long as changes keep coming. */
    public void setOutcome(Outcome outcome, boolean isFinished) {
        this.outcome = outcome;
        if (isFinished) {
            finished = outcome;
        }
    }

    /** Returns the latest simulation, however the text or its plan has changed since. */
    public Optional<SimulationReport> simulation() {
        return Optional.ofNullable(simulation);
    }

    public void setSimulation(SimulationReport simulation) {
        this.simulation = simulation;
    }

    /** Returns the cycle time of the last solve that ended with a plan. */
    public OptionalLong lastCycleTime() {
        return lastCycleTime;
    }

    public void setLastCycleTime(long millis) {
        lastCycleTime = OptionalLong.of(millis);
    }

    /** Stops the search that is running, if any, and returns what stops the new one. */
    public Cancellation beginSearch() {
        Cancellation begun = new Cancellation();
        Optional.ofNullable(search.getAndSet(begun)).ifPresent(Cancellation::cancel);
        return begun;
    }

    /** Returns whether no later search has taken this one's place. */
    public boolean isCurrent(Cancellation begun) {
        return begun.equals(search.get());
    }

    /** Returns whether this was the current search. */
    public boolean endSearch(Cancellation begun) {
        return search.compareAndSet(begun, null);
    }

    public boolean isSearching() {
        return search.get() != null;
    }

    public void stopSearch() {
        Optional.ofNullable(search.get()).ifPresent(Cancellation::cancel);
    }
}
