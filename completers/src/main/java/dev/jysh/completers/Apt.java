package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** apt, apt-get, apt-cache and apt-mark. Their help names only the commonest subcommands, and no option. */
final class Apt extends SubcommandProgram {
    private static final List<String> PROGRAMS = List.of("apt", "apt-get", "apt-cache", "apt-mark");

    @Override
    public boolean completes(String program) {
        return PROGRAMS.contains(program);
    }

    @Override
    List<Subcommand> subcommands(Call call) {
        List<String> help = call.request()
                .cached(
                        name(call) + "-help",
                        List.of(call.program()),
                        () -> TextFile.lines(
                                call.request().run(List.of(call.program(), "--help"), Map.of("LC_ALL", "C"))));
        List<Subcommand> subcommands = new ArrayList<>();
        for (HelpText.Entry entry : HelpText.entries(help, 2)) {
            int dash = entry.term().indexOf(" - ");
            if (dash > 0) {
                subcommands.add(new Subcommand(
                        entry.term().substring(0, dash), List.of(), entry.term().substring(dash + 3)));
            }
        }
        for (HelpText.Entry entry : HelpText.entries(AptTables.subcommands(name(call)), 0)) {
            subcommands.add(new Subcommand(entry.term(), List.of(), entry.text()));
        }
        return subcommands;
    }

    @Override
    List<Option> globalOptions(Call call) {
        return HelpText.options(AptTables.sharedOptions(name(call)));
    }

    @Override
    List<Option> options(Call call) {
        return HelpText.options(AptTables.options(name(call), call.subcommand()));
    }

    @Override
    List<Candidate> values(Call call, Option option) {
        return switch (option.argument()) {
            case "FILE" -> call.files();
            case "RELEASE" -> Offers.only(new AptPackages(call).releases());
            default -> Offers.NOTHING;
        };
    }

    @Override
    List<Candidate> operands(Call call) {
        AptPackages packages = new AptPackages(call);
        return Offers.only(
                switch (call.subcommand()) {
                    case "install" -> packages.availableOrLocal();
                    case "show" -> name(call).equals("apt") ? packages.availableOrLocal() : packages.available();
                    case "build-dep" -> call.word().contains("/") ? call.files() : packages.available();
                    case "list" -> call.arguments().has("--installed") ? packages.installed() : packages.available();
                    case "showsrc",
                            "showpkg",
                            "source",
                            "download",
                            "changelog",
                            "depends",
                            "rdepends",
                            "policy",
                            "madison",
                            "search",
                            "pkgnames",
                            "dotty",
                            "xvcg",
                            "satisfy" -> packages.available();
                    case "remove",
                            "autoremove",
                            "reinstall",
                            "upgrade",
                            "auto",
                            "manual",
                            "hold",
                            "showauto",
                            "showmanual" -> packages.installed();
                    case "purge", "autopurge" -> packages.purgeable();
                    case "unhold", "showhold" -> packages.held();
                    default -> List.of();
                });
    }

    private static String name(Call call) {
        return ProgramName.of(call.request());
    }
}
