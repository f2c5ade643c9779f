/** Builds the class-data archive that makes Masa start quickly. */
@NullMarked
package org.masa.cli.internal.startup;

import org.jspecify.annotations.NullMarked;
