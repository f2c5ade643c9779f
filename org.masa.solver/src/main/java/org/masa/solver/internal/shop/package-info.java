/** Finds short schedules for a workplace in which every resource serves one task at a time. Proves nothing. */
@NullMarked
package org.masa.solver.internal.shop;

import org.jspecify.annotations.NullMarked;
