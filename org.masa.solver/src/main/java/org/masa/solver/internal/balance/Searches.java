package org.masa.solver.internal.balance;

import org.masa.solver.internal.auto.AutoSearch;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Problem;
import org.masa.solver.internal.search.Search;

/** Picks the complete search that suits a line. */
public final class Searches {
    private Searches() {}

    public static Search auto(Problem line) {
        return line instanceof BalanceModel balance ? new BalanceSearch(balance) : new AutoSearch((LineModel) line);
    }
}
