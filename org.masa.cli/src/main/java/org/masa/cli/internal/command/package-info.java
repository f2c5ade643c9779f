/** One class for each subcommand. */
@NullMarked
package org.masa.cli.internal.command;

import org.jspecify.annotations.NullMarked;
