/** What the formats share: the answer, and the words for it. */
@NullMarked
package org.masa.report.internal;

import org.jspecify.annotations.NullMarked;
