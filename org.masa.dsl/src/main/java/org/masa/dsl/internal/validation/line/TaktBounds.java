package org.masa.dsl.internal.validation.line;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.text.Names;
import org.masa.solver.Rule;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.bound.BalanceBound;
import org.masa.solver.internal.bound.LeastWork;
import org.masa.solver.internal.bound.Presence;
import org.masa.solver.internal.bound.Sequences;
import org.masa.solver.internal.bound.Share;
import org.masa.solver.internal.bound.Witness;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.WorkplaceModel;

/** Puts the witness of the greatest quick bound on the cycle time into words. */
final class TaktBounds {
    record Bound(
            long millis,
            String reason,
            String remedy,
            @Nullable WorkplaceReview cluster) {}

    private final LineReview review;
    private final long takt;
    private @Nullable Supplier<Bound> greatest;
    private long greatestMillis;

    TaktBounds(LineReview review, long takt) {
        this.review = review;
        this.takt = takt;
        greatestMillis = takt;
    }

    /** Returns nothing where all bounds allow the takt. */
    Optional<Bound> greatestAbove() {
        review.clusters().stream()
                .filter(cluster -> !review.longWaits().contains(cluster))
                .forEach(this::offerChains);
        for (WorkplaceReview cluster : review.clusters()) {
            // One task is no more than its chain.
            if (cluster.model().taskCount() > 1) {
                cluster.work().spread().ifPresent(work -> offer(work.time(), () -> workload(work, cluster, "")));
            }
        }
        if (review.line().freeTasks().isEmpty()) {
            List<LeastWork> all =
                    review.clusters().stream().map(WorkplaceReview::work).toList();
            LeastWork.spread(all, review.agents())
                    .ifPresent(work -> offer(work.time(), () -> workload(work, null, "")));
        } else {
            offerBalance(review.balance().orElseThrow());
        }
        return Optional.ofNullable(greatest).map(Supplier::get);
    }

    private void offer(long millis, Supplier<Bound> wording) {
        if (millis > greatestMillis) {
            greatestMillis = millis;
            greatest = wording;
        }
    }

    private void offerChains(WorkplaceReview cluster) {
        WorkplaceModel model = cluster.model();
        Witness.Chain chain = Witness.Chain.of(cluster.network());
        offer(chain.time(), () -> {
            List<LagTerm> terms = LagTerm.of(chain.lags(), cluster, review);
            boolean isOneTask =
                    !cluster.isPlaced() && terms.size() == 1 && !terms.get(0).isRule();
            String time = " takes at least " + review.time(chain.time());
            return isOneTask
                    ? new Bound(
                            chain.time(),
                            "task " + Wording.cite(terms.get(0).label()) + time,
                            "Raise the takt, or shorten or split the task; " + help(cluster),
                            cluster)
                    : inTurn(chain, cluster, "the chain " + LagTerm.sum(chain, cluster, review) + time);
        });
        for (Rule.Apart apart : model.aparts()) {
            Witness spot = cluster.work()
                    .inTurn(apart.tasks().stream().map(model::indexOf).toList());
            offer(
                    spot.time(),
                    () -> inTurn(
                            spot,
                            cluster,
                            "the tasks of " + Wording.cite(apart.origin().text()) + " take at least "
                                    + review.time(spot.time()) + " one after another"));
        }
    }

    private Bound inTurn(Witness witness, WorkplaceReview cluster, String reason) {
        return new Bound(
                witness.time(),
                (cluster.isPlaced() ? "in workplace " + cluster.name() : "in the one workplace of " + cluster.tasks())
                        + ", " + reason,
                "Raise the takt, shorten these tasks, or "
                        + (cluster.isPlaced() ? "move some" : "let some go") + " to another workplace; "
                        + help(cluster),
                cluster);
    }

    private String help(WorkplaceReview cluster) {
        WorkplaceModel model = cluster.model();
        BitSet absent = Presence.of(model, review.agents()).absent();
        if (!absent.isEmpty()) {
            return "a first " + review.anyOf(absent) + " there may help too.";
        }
        return model.modes().stream().allMatch(mode -> mode.fitsIn(cluster.largestCrew()))
                ? "more agents will not help."
                : "agents for a larger team may help too.";
    }

    private void offerBalance(BalanceModel model) {
        // A team that only a count rules out stays in, since the message says which count is needed.
        Crew plenty = Crew.of(Arrays.stream(model.agents().toArray())
                .map(count -> count == 0 ? 0 : Limits.COUNT)
                .toArray());
        BalanceBound bound = new BalanceBound(model, BalanceBound.usableModes(model, plenty));
        for (Share share : bound.shares()) {
            Witness.Work work = new Witness.Work(share.time(), share.types(), share.work(), share.agents());
            long workplaces = share.workplacesFor(takt);
            String room = workplaces > model.workplaceCount()
                    ? " and, under these crew limits, " + Words.count(workplaces, "workplace")
                    : share.agentsFor(takt) > share.room() ? ", and room for them in the crews" : "";
            offer(work.time(), () -> workload(work, null, room));
        }
        if (greatest != null) {
            return;
        }
        Sequences.Sequence sequence = bound.sequences().longest(takt);
        if (sequence.workplaces() > model.workplaceCount()) {
            List<String> tasks = sequence.tasks().stream()
                    .map(task -> Wording.shorten(Names.quote(model.task(task).name())))
                    .toList();
            greatest = () -> new Bound(
                    takt + 1,
                    "the chain " + Words.chain(tasks, " -> ") + " takes at least " + review.time(sequence.work())
                            + " and needs at least " + Words.count(sequence.workplaces(), "workplace")
                            + " for this takt, but the line has " + model.workplaceCount(),
                    "Raise the takt, add workplaces, or shorten these tasks.",
                    null);
        }
    }

    private Bound workload(Witness.Work work, @Nullable WorkplaceReview only, String room) {
        String whose = only == null
                ? "the line"
                : only.isPlaced() ? "workplace " + only.name() : "the one workplace of " + only.tasks();
        String noun = review.noun(work.types());
        String need = takt == 0
                ? ""
                : "; the takt needs at least " + Words.count((work.work() + takt - 1) / takt, noun) + room;
        return new Bound(
                work.time(),
                whose + " has a workload of " + review.time(work.work()) + " for at most "
                        + Words.count(work.agents(), noun) + " of type " + review.anyOf(work.types())
                        + ", which takes at least " + review.time(work.time()) + need,
                "Raise the takt, add " + noun + "s" + (room.isEmpty() ? "" : " and workplaces") + ", or shorten tasks.",
                only);
    }
}
