/** Plots for a terminal, a PNG or an SVG, drawn without AWT and without the system's fonts. A {@link dev.jysh.slist.plot.Dataset} or a {@link dev.jysh.slist.plot.ColorScale} makes a {@link dev.jysh.slist.plot.Plot}. */
@NullMarked
package dev.jysh.slist.plot;

import org.jspecify.annotations.NullMarked;
