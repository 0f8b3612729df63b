package dev.jysh.shell.tab;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Completer;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.reading.Vocabulary;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.syntax.Names;
import dev.jysh.shell.syntax.Span;
import java.util.List;

/** One Tab: finds out what kind of place the cursor is at, and hands it to the part that knows such places. */
final class Search {
    /** The magics whose line, after their options, is a statement or a name. */
    private static final String TAKING_CODE = " time timeit bg pinfo pinfo2 pdoc pdef psource pfile page explain ";

    /** Those whose line is a command. */
    private static final String TAKING_COMMAND = " sx px ";

    private final Runner runner;
    private final List<Completer> shipped;
    private final Programs programs;
    private final LearntLists lists;
    private final Variables variables;
    private final CodeNames code;

    Search(Runner runner, List<Completer> shipped, Programs programs, LearntLists lists) {
        this.runner = runner;
        this.shipped = shipped;
        this.programs = programs;
        this.lists = lists;
        this.variables = new Variables(runner);
        this.code = new CodeNames(runner, new FileNames(programs.directory()));
    }

    /** For the end of a text that is cut at the cursor. */
    Offer offer(String text) {
        return statement(text, 0);
    }

    private Offer statement(String text, int from) {
        LastStatement last = LastStatement.of(text, from, runner);
        return switch (last.reading()) {
            case CODE -> code(text, last.start());
            case COMMAND -> command(text, last.start(), false);
            case FIRST_WORD -> command(text, last.start(), true);
            case EITHER -> either(text, last.start());
        };
    }

    /** The user's own names come before commands and files, and those before the language's names. */
    private Offer either(String text, int start) {
        Offer ofCode = code(text, start);
        boolean own = !ofCode.isEmpty()
                && !CodeNames.isPredefined(ofCode.fitting().get(0))
                && ofCode.fitting().get(0).text().startsWith(ofCode.place().value())
                && "/$-*~".indexOf(text.charAt(ofCode.place().start() - 1)) < 0;
        Offer ofCommand = own ? Offer.NOTHING : command(text, start, false);
        return own || (ofCommand.isEmpty() && text.indexOf('/', start) < 0) ? ofCode : ofCommand;
    }

    private Offer code(String text, int start) {
        CodeTokens tokens = new CodeTokens(text, start);
        return tokens.command() >= 0 ? command(text, tokens.command(), false) : code.offer(tokens, text);
    }

    private Offer command(String text, int from, boolean mayBeCode) {
        int start = from + (text.startsWith("!!", from) ? 2 : text.startsWith("!", from) ? 1 : 0);
        CommandSite site = CommandSite.at(text, start, Vocabulary.of(Context.of(runner.scope())));
        if (site == null) {
            return Offer.NOTHING;
        }
        return switch (site.kind()) {
            case VARIABLE -> variableOrFile(text, site);
            case METHODS -> code(text, site.start());
            case RAW_LINE -> rawLine(text, site);
            default -> word(text, site, mayBeCode && site.start() == from);
        };
    }

    /** In {@code $name.t}, what looks like an attribute is first of all the rest of a file's name. */
    private Offer variableOrFile(String text, CommandSite site) {
        CommandSite word = site.word();
        boolean dotted = text.startsWith(".", Names.end(text, site.start() + 1));
        Offer files = dotted && word != null ? word(text, word, false) : Offer.NOTHING;
        return files.isEmpty() ? variable(text, site.start()) : files;
    }

    private Offer word(String text, CommandSite site, boolean mayBeCode) {
        TypedWord word = TypedWord.of(site.start(), text.substring(site.start()), variables);
        if (!word.isKnown()) {
            return Offer.NOTHING;
        } else if (text.startsWith("~", site.start()) && text.indexOf('/', site.start()) < 0) {
            return Offer.of(
                    new Spelling.Plain(site.start(), text.substring(site.start()), ""), Homes.all(word.value()));
        }
        ShellRequest request = new ShellRequest(
                List.of(), word.value(), programs, lists, runner.state().jobs());
        CommandLine line = new CommandLine(runner, shipped, variables, word, request);
        return switch (site.kind()) {
            case COMMAND -> line.name(mayBeCode ? code.firstNames(word.value()) : List.of());
            case ARGUMENT -> line.argument(site.before());
            default -> line.file();
        };
    }

    private Offer variable(String text, int dollar) {
        boolean braced = text.startsWith("${", dollar);
        int name = dollar + (braced || text.startsWith("$$", dollar) ? 2 : 1);
        int start = braced && text.startsWith("#", name) ? name + 1 : name;
        if (text.startsWith("$((", dollar)) {
            start = text.length();
            while (Character.isLetterOrDigit(text.charAt(start - 1)) || text.charAt(start - 1) == '_') {
                start--;
            }
        } else if (Names.end(text, start) < text.length()) {
            return code(text, start);
        }
        List<Candidate> names = text.startsWith("$$", dollar) ? variables.ofEnvironment("") : variables.all("");
        return Offer.of(new Spelling.Plain(start, text.substring(start), braced ? "}" : ""), names);
    }

    private Offer rawLine(String text, CommandSite site) {
        String typed = site.before().get(0);
        String name = typed.startsWith("%") ? typed.substring(1) : typed;
        int rest = afterOptions(text, site.start());
        if (rest >= 0 && TAKING_CODE.contains(" " + name + " ")) {
            return statement(text, rest);
        } else if (rest >= 0 && TAKING_COMMAND.contains(" " + name + " ")) {
            return command(text, rest, false);
        } else if (rest >= 0 && name.equals("sc") && text.indexOf('=', rest) >= 0) {
            return command(text, text.indexOf('=', rest) + 1, false);
        } else if (rest >= 0 && typed.equals("%alias") && text.indexOf(' ', rest) >= 0) {
            return command(text, text.indexOf(' ', rest) + 1, false);
        }
        CommandSite plain = CommandSite.at(text, site.start() - typed.length(), word -> false);
        return plain == null || plain.kind() != Span.Kind.ARGUMENT ? Offer.NOTHING : word(text, plain, false);
    }

    /** Where a raw line goes on after options and their numbers; -1 if the cursor is in one of those. */
    private static int afterOptions(String text, int from) {
        int at = from;
        boolean afterOption = false;
        while (at < text.length()) {
            int end = text.indexOf(' ', at);
            boolean option = text.startsWith("-", at);
            if (end != at && !option && !(afterOption && end > 0 && Names.isNumber(text.substring(at, end)))) {
                break;
            } else if (end < 0) {
                return -1;
            }
            afterOption = end == at ? afterOption : option;
            at = end + 1;
        }
        return at;
    }
}
