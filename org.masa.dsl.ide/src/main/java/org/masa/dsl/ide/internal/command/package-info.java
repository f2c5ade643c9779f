/** Commands and settings: solving, staffing, stopping and rendering. */
@NullMarked
package org.masa.dsl.ide.internal.command;

import org.jspecify.annotations.NullMarked;
