/**
 * Tables, read from a program's aligned columns, from CSV or from records. {@link dev.jysh.slist.table.TableReader}
 * makes a {@link dev.jysh.slist.table.Table}.
 */
@NullMarked
package dev.jysh.slist.table;

import org.jspecify.annotations.NullMarked;
