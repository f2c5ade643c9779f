package org.masa.report.internal;

import java.util.List;
import java.util.Optional;
import org.masa.solver.Staffing;
import org.masa.solver.Staffing.Need;
import org.masa.solver.internal.Words;

/** Says which higher counts meet a takt, and calls them needed only as far as that is proven. */
public final class NeedWording {
    private NeedWording() {}

    public static Optional<String> of(Answer answer) {
        List<Need> needs = answer.staffing().map(Staffing::needs).orElse(List.of());
        if (needs.isEmpty()) {
            return Optional.empty();
        }
        if (needs.size() == 1) {
            Need need = needs.get(0);
            String counts = amount(answer, need) + ", and the line has " + present(answer, need) + ".";
            return Optional.of(
                    need.isLeast() ? "The takt needs " + counts : "The takt is met with " + counts + " Fewer may do.");
        }
        List<String> amounts = needs.stream()
                .map(need -> amount(answer, need) + " (the line has " + present(answer, need) + ")")
                .toList();
        String least = kinds(answer, needs, true);
        String open = kinds(answer, needs, false);
        return Optional.of("The takt is met with " + String.join(" and ", amounts) + "."
                + (least.isEmpty() ? "" : " Fewer " + least + " would not do, unless another count rose.")
                + (open.isEmpty() ? "" : " Fewer " + open + " may do."));
    }

    private static String kinds(Answer answer, List<Need> needs, boolean least) {
        return Words.list(
                needs.stream()
                        .filter(need -> need.isLeast() == least)
                        .map(need -> kind(answer, need) + "s")
                        .toList(),
                "or");
    }

    private static String amount(Answer answer, Need need) {
        return Words.count(need.count(), kind(answer, need));
    }

    private static String kind(Answer answer, Need need) {
        boolean tool = answer.line().types().stream()
                .anyMatch(type -> type.isTool() && type.name().equals(need.name()));
        return need.name() + (need.isRow() ? " workplace" : tool ? " tool" : " agent");
    }

    private static int present(Answer answer, Need need) {
        return Answer.count(answer.line(), need.name(), need.isRow());
    }
}
