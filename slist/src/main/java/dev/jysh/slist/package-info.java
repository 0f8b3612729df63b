/**
 * A command's output as a value. {@link dev.jysh.slist.SList} holds all of the lines and
 * {@link dev.jysh.slist.LineStream} passes them on as they come. Neither needs the shell:
 *
 * <pre>{@code
 * SList status = SList.read(new ProcessBuilder("hg", "status").start().getInputStream());
 * for (String file : status.grep("^\\?").fields(1)) {
 *     System.out.println(file);
 * }
 * }</pre>
 */
@NullMarked
package dev.jysh.slist;

import org.jspecify.annotations.NullMarked;
