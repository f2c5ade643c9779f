/** Turns the rows of a table into tasks, orders, products and workplaces. */
@NullMarked
package org.masa.importer.internal.task;

import org.jspecify.annotations.NullMarked;
