/** What a finished plan tells: slack, what holds each task back, and what limits the cycle time. */
@NullMarked
package org.masa.solver.internal.analysis;

import org.jspecify.annotations.NullMarked;
