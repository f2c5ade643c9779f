package org.masa.dsl.internal.validation.model;

/** Looks for one kind of mistake in what is written. */
public interface ModelValidator {
    void validate(ModelReview review);
}
