package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Completer;
import dev.jysh.shell.complete.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** ssh and the programs that name its hosts. Files on another host are never listed. */
final class Ssh implements Completer {
    /** Each program, with those of its options that take a value. */
    private static final Map<String, String> VALUED = Map.of(
            "ssh", "BbcDEeFIiJLlmOoPpQRSWw",
            "slogin", "BbcDEeFIiJLlmOoPpQRSWw",
            "mosh", "p",
            "ssh-copy-id", "iFpot",
            "sftp", "BbcDFiJloPRSsX",
            "scp", "cDFiJloPSX",
            "rsync", "BefMT",
            "sshfs", "oFp");

    private static final List<String> COPYING = List.of("scp", "rsync", "sshfs");

    private final Completer options;

    /** Takes what completes the options and their values. */
    Ssh(Completer options) {
        this.options = options;
    }

    @Override
    public boolean completes(String program) {
        return VALUED.containsKey(program);
    }

    @Override
    public List<Candidate> complete(Request request) {
        String program = ProgramName.of(request);
        List<Option> valued = new ArrayList<>();
        for (char letter : VALUED.getOrDefault(program, "").toCharArray()) {
            valued.add(new Option(List.of("-" + letter), "VALUE", ""));
        }
        Arguments arguments = new Arguments(request.words(), valued);
        Option awaiting = arguments.awaiting();
        String word = request.word();
        if (awaiting != null && awaiting.isOneOf("-J")) {
            return Offers.only(hosts(request, arguments, ""));
        } else if (awaiting != null && awaiting.isOneOf("-i", "-F")) {
            return Offers.FILES;
        } else if (awaiting != null || word.startsWith("-")) {
            return options.complete(request);
        } else if (!COPYING.contains(program)) {
            return arguments.operands().isEmpty() ? Offers.only(hosts(request, arguments, "")) : Offers.NOTHING;
        }
        int slash = word.indexOf('/');
        if ((slash < 0 ? word : word.substring(0, slash)).contains(":")) {
            return Offers.NOTHING;
        }
        List<Candidate> files = new ArrayList<>();
        for (Candidate file : request.files(word, name -> true)) {
            // With a colon before any slash, it would be read as a host.
            boolean likeHost =
                    slash < 0 && file.name().contains(":") && !file.name().startsWith("./");
            Candidate local = Candidate.of("./" + file.name()).in(file.group());
            files.add(!likeHost ? file : file.isPartial() ? local.partial() : local);
        }
        return slash < 0 ? Offers.both(files, hosts(request, arguments, ":")) : files;
    }

    private static List<Candidate> hosts(Request request, Arguments arguments, String ending) {
        String word = request.word();
        String typed = word.substring(0, Math.max(word.lastIndexOf('@'), word.lastIndexOf(',')) + 1);
        List<Candidate> hosts = new ArrayList<>();
        new SshHosts(request, arguments.value("-F", "")).all().forEach((name, description) -> {
            String host = name.contains(":") && !ending.isEmpty() ? "[" + name + "]" : name;
            Candidate candidate =
                    Candidate.of(host + ending, description).after(typed).in("hosts");
            hosts.add(ending.isEmpty() ? candidate : candidate.partial());
        });
        return hosts;
    }
}
