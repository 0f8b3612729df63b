package dev.jysh.text;

import static dev.jysh.text.PythonPattern.ASCII;
import static dev.jysh.text.PythonPattern.DOTALL;
import static dev.jysh.text.PythonPattern.IGNORECASE;
import static dev.jysh.text.PythonPattern.MULTILINE;
import static dev.jysh.text.PythonPattern.VERBOSE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks a pattern as Python does and rewrites it for java.util.regex.
 *
 * <p>Java has no {@code (?(1)yes|no)}. In a pattern that uses it, every group starts with an empty marker group, and
 * the condition is a back-reference to the marker. Python's group n is then Java's 2n-1.
 */
final class PatternTranslator {

    private static final int DEEPEST = 400;

    private final PatternSource source;
    private final Map<String, Integer> names = new LinkedHashMap<>();

    /** Null while a group is open. */
    private final List<@Nullable Piece> groups = new ArrayList<>();

    private final List<Integer> closingOrder = new ArrayList<>();
    private final boolean markers;
    private int flags;
    private int depth;
    private int highestCondition;
    private int highestConditionAt;
    private boolean looksBehind;

    PatternTranslator(String pattern, int flags) {
        this.source = new PatternSource(pattern);
        this.flags = flags;
        this.markers = pattern.contains("(?(");
    }

    String translate() {
        Piece whole = alternatives();
        if (!source.atEnd()) {
            throw source.error("unbalanced parenthesis", source.at);
        } else if (highestCondition > groups.size()) {
            throw source.error("invalid group reference " + highestCondition, highestConditionAt);
        }
        // Java steps back by code points only if a supplementary character follows in the pattern's own text.
        return caseFlags() + whole.java() + ")" + (looksBehind ? "(?:\uD800\uDC00){0}" : "");
    }

    /** The flags given, with those that the pattern sets for itself. */
    int flags() {
        return flags;
    }

    Map<String, Integer> names() {
        return names;
    }

    /** The group numbers in the order of their closing parentheses. */
    List<Integer> closingOrder() {
        return closingOrder;
    }

    boolean hasMarkers() {
        return markers;
    }

    private Piece alternatives() {
        Piece all = sequence(depth == 0);
        while (source.take('|')) {
            all = Piece.either(all, "|", sequence(false));
        }
        return all;
    }

    private Piece sequence(boolean opensPattern) {
        List<Piece> pieces = new ArrayList<>();
        while (!source.atEnd() && source.peek() != '|' && source.peek() != ')') {
            int start = source.at;
            int c = source.next();
            if (has(VERBOSE) && (c == ' ' || (c >= '\t' && c <= '\r'))) {
                continue;
            } else if (has(VERBOSE) && c == '#') {
                int end = source.text.indexOf('\n', start);
                source.at = end < 0 ? source.text.length() : end;
            } else if (c == '(') {
                Piece group = group(start, opensPattern && pieces.isEmpty());
                if (group != null) {
                    pieces.add(group);
                }
            } else if (!repeatLast(pieces, c, start)) {
                pieces.add(single(c, start));
            }
        }
        return Piece.joined(pieces);
    }

    private Piece single(int c, int start) {
        return switch (c) {
            case '.' -> Piece.atom(has(DOTALL) ? "\\p{all}" : ".", 1, 1);
            case '^' -> Piece.anchor(has(MULTILINE) ? "(?<![^\\n])" : "\\A");
            case '$' -> Piece.anchor(has(MULTILINE) ? "(?m:$)" : "$");
            case '[' -> Piece.atom(source.set(has(ASCII)), 1, 1);
            case '\\' -> escape(start);
            default -> Piece.character(c);
        };
    }

    private Piece escape(int start) {
        int c = source.peek();
        if (PatternSource.isCategory(c)) {
            return Piece.atom(PatternSource.category(source.next(), has(ASCII)), 1, 1);
        } else if (source.take('A') || source.take('Z')) {
            return Piece.anchor(c == 'A' ? "\\A" : "\\z");
        } else if (source.take('b') || source.take('B')) {
            looksBehind = true;
            String form = c == 'b' ? "(?:(?<=W)(?!W)|(?<!W)(?=W))" : "(?:(?<=W)(?=W)|(?<!W)(?!W)(?!\\A\\z))";
            // Looking behind is slow, so the usual \bword first looks for its letter.
            String shortcut = c == 'b' && letterMustFollow() ? "(?=" + PatternSource.quote(source.peek()) + ")" : "";
            return Piece.anchor(shortcut + form.replace("W", PatternSource.category('w', has(ASCII))));
        } else if (c >= '1' && c <= '9') {
            boolean octal = source.digits(8, 3).length() == 3;
            source.at = start + 1;
            if (!octal) {
                int number = Integer.parseInt(source.digits(10, 2));
                if (number > groups.size()) {
                    throw source.error("invalid group reference " + number, start + 1);
                }
                return reference(number, start);
            }
        }
        return Piece.character(source.escapedCharacter(start));
    }

    private boolean letterMustFollow() {
        int next = source.peek();
        boolean optional =
                source.at + 1 < source.text.length() && "*?{(".indexOf(source.text.charAt(source.at + 1)) >= 0;
        return next < 0x80 && Character.isLetterOrDigit(next) && !has(VERBOSE) && !optional;
    }

    private Piece reference(int number, int start) {
        Piece group = groups.get(number - 1);
        if (group == null) {
            throw source.error("cannot refer to an open group", start);
        }
        return Piece.atom("(?:\\" + (markers ? 2 * number - 1 : number) + ")", group.least(), group.most());
    }

    /** Applies a quantifier to the last piece; false if {@code c} does not start one. */
    private boolean repeatLast(List<Piece> pieces, int c, int start) {
        long least = c == '+' ? 1 : 0;
        long most = c == '?' ? 1 : Piece.UNBOUNDED;
        if (c == '{') {
            String low = source.digits(10, Integer.MAX_VALUE);
            String high = source.take(',') ? source.digits(10, Integer.MAX_VALUE) : low;
            if (source.at == start + 1 || !source.take('}')) {
                source.at = start + 1;
                return false;
            }
            least = count(low, 0);
            most = count(high, Piece.UNBOUNDED);
            if (most < least) {
                throw source.error("min repeat greater than max repeat", start + 1);
            }
        } else if (c != '*' && c != '+' && c != '?') {
            return false;
        }
        Piece last = pieces.isEmpty() ? null : pieces.remove(pieces.size() - 1);
        if (last == null || last.kind() != Piece.Kind.ATOM) {
            throw source.error(
                    last != null && last.kind() == Piece.Kind.REPEAT ? "multiple repeat" : "nothing to repeat", start);
        }
        String quantifier = c == '{' ? "{" + least + "," + (most == Piece.UNBOUNDED ? "" : most) + "}" : "" + (char) c;
        String mode = source.take('?') ? "?" : source.take('+') ? "+" : "";
        pieces.add(last.repeated(quantifier + mode, least, most));
        return true;
    }

    private long count(String digits, long absent) {
        if (digits.isEmpty()) {
            return absent;
        } else if (Double.parseDouble(digits) >= 0xFFFFFFFFL) {
            throw source.error("the repetition number is too large", -1);
        }
        return Math.min(Piece.UNBOUNDED, Long.parseLong(digits));
    }

    /** What follows an opening parenthesis; null for a comment or global flags. */
    private @Nullable Piece group(int start, boolean opensPattern) {
        if (!source.take('?')) {
            return capture(start);
        }
        int c = required();
        switch (c) {
            case ':', '>':
                return body(start).within("(?" + (char) c);
            case '=', '!':
                return Piece.atom("(?" + (char) c + body(start).java() + ")", 0, 0);
            case '<':
                return lookBehind(start);
            case 'P':
                return named(start);
            case '(':
                return conditional(start);
            case '#':
                source.at = source.text.indexOf(')', start) + 1;
                if (source.at == 0) {
                    throw source.error("missing ), unterminated comment", start);
                }
                return null;
            default:
                if (!InlineFlags.startWith(c)) {
                    throw source.errorQuoting("unknown extension", start + 1);
                }
                source.at--;
                return flagGroup(start, opensPattern);
        }
    }

    private int required() {
        if (source.atEnd()) {
            throw source.error("unexpected end of pattern", source.at);
        }
        return source.next();
    }

    private Piece body(int start) {
        if (++depth > DEEPEST) {
            throw source.error("groups are nested too deeply", start);
        }
        Piece body = alternatives();
        depth--;
        close(start);
        return body;
    }

    private void close(int start) {
        if (!source.take(')')) {
            throw source.error("missing ), unterminated subpattern", start);
        }
    }

    private Piece capture(int start) {
        groups.add(null);
        int number = groups.size();
        Piece body = body(start);
        groups.set(number - 1, body);
        closingOrder.add(number);
        // A branch that never matches keeps Java off its shortcut for fixed-width groups, which leaves stale captures.
        String java = markers ? "(()(?:" + body.java() + ")|(?!))" : "(" + body.java() + (repeats() ? "|(?!))" : ")");
        return Piece.atom(java, body.least(), body.most());
    }

    private boolean repeats() {
        return "*+{".indexOf(source.peek()) >= 0 || depth > 0;
    }

    private Piece lookBehind(int start) {
        int c = required();
        if (c != '=' && c != '!') {
            throw source.errorQuoting("unknown extension", start + 1);
        }
        Piece body = body(start);
        if (body.least() != body.most()) {
            throw source.error("look-behind requires fixed-width pattern", -1);
        }
        looksBehind = true;
        return Piece.atom("(?<" + (char) c + "(?=" + body.java() + ")(?s:.){" + body.least() + "})", 0, 0);
    }

    private Piece named(int start) {
        int c = required();
        int nameAt = source.at;
        if (c == '=') {
            return reference(numberOf(groupName(')'), nameAt), nameAt);
        } else if (c != '<') {
            throw source.errorQuoting("unknown extension", start + 1);
        }
        String name = groupName('>');
        int number = groups.size() + 1;
        Integer earlier = names.put(name, number);
        if (earlier != null) {
            throw source.error(
                    "redefinition of group name '" + name + "' as group " + number + "; was group " + earlier, nameAt);
        }
        return capture(start);
    }

    private String groupName(char terminator) {
        int start = source.at;
        String name = source.name(terminator, "group name");
        if (!CodePoints.isIdentifier(name)) {
            throw source.error("bad character in group name '" + name + "'", start);
        }
        return name;
    }

    private int numberOf(String name, int nameAt) {
        Integer number = names.get(name);
        if (number == null) {
            throw source.error("unknown group name '" + name + "'", nameAt);
        }
        return number;
    }

    private Piece conditional(int start) {
        int nameAt = source.at;
        String digits = source.digits(10, 8);
        int number;
        if (!digits.isEmpty() && source.take(')')) {
            number = Integer.parseInt(digits);
        } else {
            source.at = nameAt;
            number = numberOf(groupName(')'), nameAt);
        }
        if (number == 0) {
            throw source.error("bad group number", nameAt);
        } else if (number > highestCondition) {
            highestCondition = number;
            highestConditionAt = nameAt;
        }
        depth++;
        Piece yes = sequence(false);
        Piece no = source.take('|') ? sequence(false) : Piece.joined(List.of());
        depth--;
        if (source.peek() == '|') {
            throw source.error("conditional backref with more than two branches", source.at);
        }
        close(start);
        return Piece.either(yes, "|(?!\\" + 2 * number + ")", no).within("(?:(?=\\" + 2 * number + ")");
    }

    private @Nullable Piece flagGroup(int start, boolean opensPattern) {
        InlineFlags inline = InlineFlags.read(source);
        if (inline.global()) {
            if (!opensPattern) {
                throw source.error("global flags not at the start of the expression", start);
            }
            flags |= inline.on();
            return null;
        }
        int outer = flags;
        flags = inline.appliedTo(outer);
        Piece scoped = body(start).within(caseFlags());
        flags = outer;
        return scoped;
    }

    private String caseFlags() {
        return !has(IGNORECASE) ? "(?-i:" : has(ASCII) ? "(?i-u:" : "(?iu:";
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }
}
