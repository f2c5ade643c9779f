/** The editing features, each a function of one snapshot. */
@NullMarked
package org.masa.dsl.ide.internal.feature;

import org.jspecify.annotations.NullMarked;
