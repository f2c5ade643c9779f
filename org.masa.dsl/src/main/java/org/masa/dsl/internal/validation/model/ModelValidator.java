package org.masa.dsl.internal.validation.model;

/** Looks for one kind of mistake in what is written. */
interface ModelValidator {
    void validate(ModelReview review);
}
