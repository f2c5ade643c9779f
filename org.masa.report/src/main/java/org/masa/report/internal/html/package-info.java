/** The report as a page. These classes lay it out; its templates, style and scripts are resources. */
@NullMarked
package org.masa.report.internal.html;

import org.jspecify.annotations.NullMarked;
