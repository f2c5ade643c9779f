/** Validators of what is written: names, parts, numbers and units. */
@NullMarked
package org.masa.dsl.internal.validation.model;

import org.jspecify.annotations.NullMarked;
