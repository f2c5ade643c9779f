package org.masa.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The phrases that every module's messages share. */
public final class Words {
    private static final int LONGEST_LIST = 8;

    private Words() {}

    /** Returns, for example, {@code 1 task} or {@code 2 tasks}. */
    public static String count(long count, String noun) {
        return count + " " + plural(count, noun, noun + "s");
    }

    /** Returns the form that goes with a count. */
    public static String plural(long count, String one, String many) {
        return count == 1 ? one : many;
    }

    /** Returns {@code a, b or c} for the conjunction {@code or}, cutting a long list short. */
    public static String list(List<String> items, String conjunction) {
        if (items.size() <= 1) {
            return String.join("", items);
        }
        int named = Math.min(items.size() - 1, LONGEST_LIST);
        String last = named == items.size() - 1 ? items.get(named) : items.size() - named + " more";
        return String.join(", ", items.subList(0, named)) + " " + conjunction + " " + last;
    }

    /** Joins the steps of a chain or the terms of a sum, leaving out the middle of a long one. */
    public static String chain(List<String> items, String separator) {
        if (items.size() <= LONGEST_LIST + 2) {
            return String.join(separator, items);
        }
        List<String> shown = new ArrayList<>(items.subList(0, LONGEST_LIST));
        shown.add("(" + (items.size() - LONGEST_LIST - 1) + " more)");
        shown.add(items.get(items.size() - 1));
        return String.join(separator, shown);
    }

    /** Returns, for example, {@code 2 Robot, 1 Fitter}, or {@code none} where there is nobody. */
    public static String crew(Map<String, Integer> counts, String none) {
        List<String> listed = new ArrayList<>();
        for (Map.Entry<String, Integer> entry : counts.entrySet()) {
            if (entry.getValue() > 0) {
                listed.add(entry.getValue() + " " + entry.getKey());
            }
        }
        return listed.isEmpty() ? none : String.join(", ", listed);
    }
}
