/**
 * What outlives a shell: profile folders, typed options, history and stored state. {@link
 * dev.jysh.profiles.ProfileFolders} is the way in. Nothing is read until it is asked for.
 */
@NullMarked
package dev.jysh.profiles;

import org.jspecify.annotations.NullMarked;
