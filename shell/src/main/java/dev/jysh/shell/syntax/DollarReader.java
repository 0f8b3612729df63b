package dev.jysh.shell.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads whatever starts with a dollar sign. */
final class DollarReader {
    private static final String SPECIAL_NAMES = "@*#?-$!";
    private static final List<String> OPERATORS = List.of(
            ":-", ":=", ":?", ":+", "##", "%%", "//", "/#", "/%", "^^", ",,", "-", "=", "?", "+", "#", "%", "/", "^",
            ",", ":");

    private final Cursor in;
    private final WordReader words;

    DollarReader(Cursor in, WordReader words) {
        this.in = in;
        this.words = words;
    }

    /** The part that starts here, or null if this dollar sign stands for itself. */
    @Nullable
    Part read(WordReader.Mode mode) {
        int start = in.at;
        int next = in.peek(1);
        boolean quotesWork = !mode.quoted || mode == WordReader.Mode.QUOTED_OPERAND;
        if (next == '\'' && quotesWork) {
            return escapes();
        } else if (next == '"' && !mode.quoted) {
            in.at++;
            return words.doubleQuoted();
        } else if (next == '(' && !opensArithmetic(in, in.at + 1)) {
            return new Part.Substitution(new CommandParser(in).parenthesized("$("));
        }
        in.descend();
        try {
            return next == '('
                    ? arithmetic()
                    : next == '{' ? braced(mode) : next == '[' ? oldArithmetic() : variable(mode);
        } finally {
            in.ascend();
            if (in.at > start) {
                in.mark(Span.Kind.VARIABLE, start);
            }
        }
    }

    /** Whether two parentheses open arithmetic, which they do unless the inner one closes by itself. */
    static boolean opensArithmetic(Cursor in, int at) {
        if (!in.text.startsWith("((", at)) {
            return false;
        }
        int close = Brackets.end(in.text, at + 1);
        return close < 0 || close == in.text.length() || in.text.charAt(close) == ')';
    }

    private Part escapes() {
        int start = in.at;
        in.at += 2;
        while (!in.atEnd() && in.peek() != '\'') {
            in.at += in.peek() == '\\' ? 2 : 1;
        }
        if (!in.take("'")) {
            throw in.unclosed("$'", start);
        }
        in.mark(Span.Kind.STRING, start);
        return new Part.Text(Escapes.dollarQuoted(in.text.substring(start + 2, in.at - 1)), true);
    }

    private Part arithmetic() {
        int start = in.at;
        in.at += 3;
        List<Part> parts = new ArrayList<>();
        int depth = 0;
        while (true) {
            parts.addAll(words.parts(WordReader.Mode.QUOTED_OPERAND, "()["));
            if (depth == 0 && in.take("))")) {
                return new Part.Arithmetic(parts);
            } else if (in.atEnd()) {
                throw in.unclosed("$((", start);
            }
            char c = in.text.charAt(in.at++);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            in.bashOnly += c == '[' ? 1 : 0;
            parts.add(new Part.Text(String.valueOf(c), true));
        }
    }

    private @Nullable Part oldArithmetic() {
        int end = Brackets.end(in.text, in.at + 1);
        if (end < 0) {
            return null;
        }
        in.at = end;
        in.bashOnly++;
        return new Part.Text("", true);
    }

    private @Nullable Part variable(WordReader.Mode mode) {
        int start = in.at;
        int end = Names.end(in.text, start + 1);
        if (in.peek(1) == '$' && in.peek(2) != '_' && Names.end(in.text, start + 2) > start + 2) {
            in.at = Names.end(in.text, start + 2);
            return new Part.EnvironmentValue(in.text.substring(start + 2, in.at));
        }
        boolean named = end > start + 1;
        if (!named && !Names.isDigit(in.peek(1)) && SPECIAL_NAMES.indexOf(in.peek(1)) < 0) {
            return null;
        }
        in.at = named ? end : start + 2;
        String name = in.text.substring(start + 1, in.at);
        Part.Variable variable = new Part.Variable(name, named ? Accessors.read(in, mode) : List.of());
        in.references.add(new Excerpt.Reference(start, in.at, variable, mode.quoted));
        return variable;
    }

    private Part braced(WordReader.Mode mode) {
        int start = in.at;
        in.at += 2;
        Parameter form = form(mode);
        if (form == null || in.peek() != '}') {
            form = null;
            in.at = start + 2;
            skipUnknownForm(start);
        }
        if (!in.take("}")) {
            throw in.unclosed("${", start);
        }
        return new Part.Braced(in.text.substring(start + 2, in.at - 1), form);
    }

    /** Skips code, or a form that is left to bash: indirection, a transformation, a computed subscript. */
    private void skipUnknownForm(int start) {
        int nameEnd = nameEnd(in.at);
        int afterName = in.peek(nameEnd - in.at);
        int end = Brackets.end(in.text, start + 1);
        String inside = in.text.substring(in.at, end < 0 ? in.at : end);
        boolean transforms = afterName == '@' || inside.contains("]@");
        boolean computedSubscript = afterName == '[' && inside.contains("$");
        if (in.peek() == '!' || in.peek() == '#' || transforms || computedSubscript) {
            in.bashOnly++;
        }
        if (end >= 0) {
            in.at = end - 1;
        } else {
            words.parts(WordReader.Mode.OPERAND, "}");
        }
    }

    private int nameEnd(int from) {
        int end = Math.max(Names.end(in.text, from), Names.digitsEnd(in.text, from));
        return end == from && SPECIAL_NAMES.indexOf(in.peek(from - in.at)) >= 0 ? from + 1 : end;
    }

    private @Nullable Parameter form(WordReader.Mode mode) {
        boolean length = in.peek() == '#' && nameEnd(in.at + 1) > in.at + 1;
        in.at += length ? 1 : 0;
        String name = in.text.substring(in.at, nameEnd(in.at));
        in.at += name.length();
        String subscript = null;
        if (in.peek() == '[' && Names.isName(name)) {
            int end = Brackets.end(in.text, in.at);
            subscript = end < 0 ? "$" : in.text.substring(in.at + 1, end - 1);
            if (subscript.contains("$") || subscript.contains("`")) {
                return null;
            }
            in.at = end;
        }
        if (name.isEmpty() || (name.equals("!") && in.peek() != '}' && in.peek() != ':')) {
            return null;
        } else if (length || in.peek() == '}') {
            return new Parameter(name, subscript, length ? Parameter.LENGTH : "", List.of(), null);
        }
        for (String operator : OPERATORS) {
            if (in.take(operator)) {
                return withOperands(name, subscript, operator, mode);
            }
        }
        return null;
    }

    private Parameter withOperands(String name, @Nullable String subscript, String operator, WordReader.Mode outer) {
        boolean substitutes = "-=?+".indexOf(operator.charAt(operator.length() - 1)) >= 0;
        // Double quotes around the whole do not quote a pattern inside it.
        WordReader.Mode mode = substitutes && outer.quoted ? WordReader.Mode.QUOTED_OPERAND : WordReader.Mode.OPERAND;
        String separator = operator.startsWith("/") ? "/" : operator.equals(":") ? ":" : "";
        List<Part> operand = new ArrayList<>();
        if (operator.equals("//") && in.take("/")) {
            operand.add(new Part.Text("/", true));
        }
        operand.addAll(words.parts(mode, "}" + separator));
        List<Part> second = !separator.isEmpty() && in.take(separator) ? words.parts(mode, "}") : null;
        return new Parameter(name, subscript, operator, operand, second);
    }
}
