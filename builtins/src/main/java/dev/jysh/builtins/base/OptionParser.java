package dev.jysh.builtins.base;

import dev.jysh.text.Printable;
import dev.jysh.text.Suggestions;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Fills a magic's {@code @Option} fields. This is the only class that builds a Picocli model, which is slow. */
final class OptionParser {
    private final Builtin magic;
    private final CommandLine parser;
    private final PositionalParamSpec operands;

    OptionParser(Builtin magic) {
        this.magic = magic;
        operands = PositionalParamSpec.builder()
                .index("0..*")
                .arity("0..*")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .build();
        CommandSpec spec = CommandSpec.forAnnotatedObject(magic).interpolateVariables(false);
        parser = new CommandLine(spec.addPositional(operands))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setAllowOptionsAsOptionParameters(true)
                .setUnmatchedOptionsArePositionalParams(true)
                .setStopAtPositional(magic.takesRawLine() || !magic.takesOptionsAnywhere());
    }

    /** Sets the options that the words hold, and gives the other words. */
    List<String> parse(List<String> words) {
        try {
            parser.parseArgs(words.toArray(new String[0]));
        } catch (ParameterException e) {
            throw Failure.misuse(reason(e));
        }
        List<String> found = operands.originalStringValues();
        int end = words.indexOf("--");
        int unprotected = found.size() - (end < 0 ? 0 : words.size() - end - 1);
        int checked = parser.isStopAtPositional() ? Math.min(1, unprotected) : unprotected;
        for (String word : found.subList(0, Math.max(0, checked))) {
            if (magic.isOption(word)) {
                throw Failure.misuse(unknown(word));
            }
        }
        return found;
    }

    private String reason(ParameterException failure) {
        if (failure instanceof MissingParameterException missing
                && missing.getMissing().get(0) instanceof OptionSpec option) {
            return option.longestName() + " needs " + option.paramLabel();
        } else if (failure instanceof UnmatchedArgumentException unmatched) {
            return unknown(unmatched.getUnmatched().get(0));
        } else if (failure.getArgSpec() instanceof OptionSpec option && failure.getValue() != null) {
            return option.longestName() + " takes " + expected(option) + ", not " + Failure.quoted(failure.getValue());
        }
        return Printable.escape(String.valueOf(failure.getMessage()));
    }

    private String unknown(String word) {
        String hint = word.startsWith("--")
                ? Suggestions.hint(word, parser.getCommandSpec().optionsMap().keySet())
                : "";
        return "no option " + Failure.quoted(word) + hint;
    }

    private static String expected(OptionSpec option) {
        Class<?> type = option.type();
        if (type.isEnum()) {
            return "one of " + String.join(", ", option.completionCandidates()).toLowerCase(Locale.ROOT);
        } else if (type == boolean.class || type == Boolean.class) {
            return "no value";
        }
        return type == double.class || type == Double.class ? "a number" : "a whole number";
    }
}
