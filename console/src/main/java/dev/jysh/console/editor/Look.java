package dev.jysh.console.editor;

import dev.jysh.console.screen.StyledText;
import dev.jysh.console.screen.Theme;

/** The prompts around one input, and the colours of what is typed. */
public record Look(StyledText input, StyledText continuation, StyledText right, Theme theme) {}
