package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Bazaar and Breezy. */
final class Bzr extends SubcommandProgram {
    private static final Map<String, String> PLAIN = Map.of("LC_ALL", "C.UTF-8", "LANGUAGE", "", "COLUMNS", "80");

    @Override
    public boolean completes(String program) {
        return program.equals("bzr") || program.equals("brz");
    }

    @Override
    List<Subcommand> subcommands(Call call) {
        List<Subcommand> subcommands = new ArrayList<>();
        for (HelpText.Entry entry : HelpText.entries(help(call, "commands"), 0)) {
            int space = entry.term().indexOf(' ');
            String name = space < 0 ? entry.term() : entry.term().substring(0, space);
            String text = (entry.term().substring(name.length()) + " " + entry.text()).strip();
            subcommands.add(new Subcommand(name, List.of(), text));
        }
        return subcommands;
    }

    @Override
    List<Option> globalOptions(Call call) {
        return List.of();
    }

    @Override
    List<Option> options(Call call) {
        return HelpText.options(HelpText.before(help(call, call.subcommand()), "Description:"));
    }

    @Override
    List<Candidate> values(Call call, Option option) {
        return option.isOneOf("--message", "--revision", "--change") ? Offers.NOTHING : call.files();
    }

    @Override
    List<Candidate> operands(Call call) {
        return call.subcommand().equals("help") ? Offers.only(Subcommand.candidates(subcommands(call))) : Offers.FILES;
    }

    private static List<String> help(Call call, String topic) {
        String plugins = TextFile.home(call.request()) + "/.config/breezy/plugins";
        List<String> command = List.of(call.program(), "--no-aliases", "help", "--", topic);
        return call.request()
                .cached(
                        "bzr-help-" + topic,
                        List.of(call.program(), plugins),
                        () -> TextFile.lines(call.request().run(command, PLAIN)));
    }
}
