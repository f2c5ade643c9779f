/** The entry point of the {@code masa} command. */
@NullMarked
package org.masa.cli.internal;

import org.jspecify.annotations.NullMarked;
