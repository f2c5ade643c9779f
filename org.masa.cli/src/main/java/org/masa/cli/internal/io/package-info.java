/** What all commands share: input, output, messages, signals and exit codes. */
@NullMarked
package org.masa.cli.internal.io;

import org.jspecify.annotations.NullMarked;
