package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Completer;
import dev.jysh.shell.complete.Request;
import dev.jysh.text.OsPath;
import java.util.ArrayList;
import java.util.List;

/** Autoconf's scripts, whose help is read out of their text. */
final class Configure implements Completer {
    @Override
    public boolean completes(String program) {
        return program.equals("configure");
    }

    @Override
    public List<Candidate> complete(Request request) {
        if (!request.word().startsWith("-") || request.word().contains("=")) {
            return Offers.FILES;
        }
        List<String> help = new ArrayList<>();
        boolean inHelp = false;
        for (String line : TextFile.lines(
                OsPath.resolve(request.directory(), request.words().get(0)))) {
            inHelp = line.contains("cat <<") || (inHelp && !line.startsWith("_ACEOF"));
            if (inHelp) {
                help.add(line);
            }
        }
        List<Candidate> options = new ArrayList<>();
        for (Option option : HelpText.options(help)) {
            for (String name : option.names()) {
                Candidate candidate =
                        Candidate.of(option.takesValue() ? name + "=" : name, HelpText.summary(option.help()));
                options.add((option.takesValue() ? candidate.partial() : candidate).in("options"));
            }
        }
        return Offers.only(options);
    }
}
