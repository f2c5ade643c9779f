/** Runs the validators. */
@NullMarked
package org.masa.dsl.internal.validation;

import org.jspecify.annotations.NullMarked;
