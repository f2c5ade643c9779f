/** What all formats say of a simulation. */
@NullMarked
package org.masa.report.internal.simulation;

import org.jspecify.annotations.NullMarked;
