package org.masa.solver;

import java.util.List;

/**
 * The times of a task for some products: one {@code takes}.
 *
 * @param products their names; none stands for all products that no other variant of the task names
 * @param skills who can do the task, and in what time
 */
public record Variant(List<String> products, List<Skill> skills) {
    /** Copies the lists. */
    public Variant {
        products = List.copyOf(products);
        skills = List.copyOf(skills);
    }
}
