package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import java.util.ArrayList;
import java.util.List;

/** What {@code svn help} prints for all its subcommands, one after another. */
final class SvnHelp {
    private static final String GLOBAL = "Global options:";

    private final List<Subcommand> subcommands = new ArrayList<>();
    private final List<List<String>> sections = new ArrayList<>();

    SvnHelp(List<String> lines) {
        int start = -1;
        for (int i = 0; i <= lines.size(); i++) {
            boolean opens = i < lines.size() && (i == 0 || lines.get(i - 1).isEmpty()) && isTitle(lines.get(i));
            if (start >= 0 && (opens || i == lines.size())) {
                add(lines.subList(start, i));
            }
            start = opens ? i : start;
        }
    }

    /** The subcommands in the listing that a plain {@code svn help} prints. */
    static List<String> names(List<String> listing) {
        List<String> names = new ArrayList<>();
        for (HelpText.Entry entry : HelpText.entries(HelpText.from(listing, "Available subcommands"), 3)) {
            names.add(HelpText.split(entry.term(), " ").get(0));
        }
        return names;
    }

    /** The values that an option's help lists in quotes, without their abbreviations. */
    static List<Candidate> quotedValues(Option option) {
        int shorthand = option.help().indexOf("(shorthand");
        String help = shorthand < 0 ? option.help() : option.help().substring(0, shorthand);
        List<String> values = new ArrayList<>();
        for (String word : HelpText.split(help, " (),.")) {
            if (word.length() > 2 && word.startsWith("'") && word.endsWith("'") && Character.isLetter(word.charAt(1))) {
                values.add(word.substring(1, word.length() - 1));
            }
        }
        return Offers.names(values, "values");
    }

    List<Subcommand> subcommands() {
        return subcommands;
    }

    List<Option> options(String subcommand) {
        return HelpText.options(HelpText.before(HelpText.from(section(subcommand), "Valid options:"), GLOBAL));
    }

    List<Option> globalOptions() {
        return HelpText.options(HelpText.from(section("log"), GLOBAL));
    }

    /** The properties that Subversion itself gives a meaning to. */
    List<Candidate> properties() {
        List<Candidate> properties = new ArrayList<>();
        for (String line : section("propset")) {
            int dash = line.indexOf(" - ");
            if (line.startsWith("    svn:") && dash > 0) {
                String summary = HelpText.summary(line.substring(dash + 3));
                properties.add(
                        Candidate.of(line.substring(0, dash).strip(), summary).in("properties"));
            }
        }
        return properties;
    }

    private static boolean isTitle(String line) {
        return line.contains(": ") && Character.isLowerCase(line.charAt(0)) && !line.startsWith("usage:");
    }

    private void add(List<String> section) {
        StringBuilder title = new StringBuilder();
        for (String line : HelpText.before(section, "usage:")) {
            title.append(line).append(' ');
        }
        int colon = title.indexOf(": ");
        List<String> names = HelpText.split(title.substring(0, colon), " (),");
        subcommands.add(Subcommand.of(names, title.substring(colon + 2).strip()));
        sections.add(section);
    }

    private List<String> section(String subcommand) {
        for (int i = 0; i < subcommands.size(); i++) {
            if (subcommands.get(i).name().equals(subcommand)) {
                return sections.get(i);
            }
        }
        return List.of();
    }
}
