package org.masa.dsl.internal.validation.line;

/** Looks for one kind of mistake in what a file means. An error here is a proof that no plan exists. */
public interface LineValidator {
    void validate(LineReview review);
}
