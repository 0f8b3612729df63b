package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Completer;
import dev.jysh.shell.complete.Request;
import dev.jysh.text.OsPath;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

/** make's targets and options. */
final class Make implements Completer {
    private static final List<String> PROGRAMS = List.of("make", "gmake", "gnumake", "pmake", "bmake", "colormake");
    private static final List<String> MAKEFILES = List.of("GNUmakefile", "makefile", "Makefile");
    private static final String VALUED = """
            -C, --directory=DIRECTORY
            -I, --include-dir=DIRECTORY
            -f, --file=FILE, --makefile=FILE
            -o, --old-file=FILE
            -W, --what-if=FILE
            """;

    @Override
    public boolean completes(String program) {
        return PROGRAMS.contains(program);
    }

    @Override
    public List<Candidate> complete(Request request) {
        Arguments arguments = new Arguments(request.words(), HelpText.options(TextFile.lines(VALUED)));
        Option awaiting = arguments.awaiting();
        String word = request.word();
        if (awaiting != null) {
            boolean files = awaiting.argument().startsWith("FILE");
            return Offers.only(request.files(word, name -> files));
        } else if (word.contains("=")) {
            return Offers.FILES;
        } else if (word.startsWith("-")) {
            return Offers.only(options(request));
        }
        String directory = OsPath.text(OsPath.resolve(request.directory(), arguments.value("-C", ".")));
        for (String name : arguments.has("-f") ? List.of(arguments.value("-f", "")) : MAKEFILES) {
            if (Files.isRegularFile(OsPath.resolve(directory, name))) {
                Makefile makefile = new Makefile(directory, name);
                boolean variable = !word.isEmpty() && Character.isUpperCase(word.charAt(0));
                return variable ? Offers.both(makefile.targets(), makefile.variables()) : makefile.targets();
            }
        }
        return Offers.FILES;
    }

    private static List<Candidate> options(Request request) {
        String program = request.locate(ProgramName.trusted(request));
        if (program == null) {
            return List.of();
        }
        List<String> command = List.of(program, "--help");
        List<String> help = request.cached(
                "make-help", List.of(program), () -> TextFile.lines(request.run(command, Map.of("LC_ALL", "C"))));
        return Option.candidates(HelpText.options(help), "options");
    }
}
