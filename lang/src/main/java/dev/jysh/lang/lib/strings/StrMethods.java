package dev.jysh.lang.lib.strings;

import dev.jysh.lang.format.StringRepr;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import dev.jysh.text.CodePoints;
import java.util.List;

/** Declares the methods of {@code str}. */
public final class StrMethods {
    private StrMethods() {}

    public static void define(Members<String> m) {
        m.function("str(object='', encoding=?, errors=?)", "A value as text.", StrMethods::construct);
        Searching.define(m);
        Rewriting.define(m);
        defineCutting(m);
        defineCase(m);
        defineTests(m);
        m.method(
                "format(*args, **kwargs)",
                "Fills the {fields} of this template.",
                (task, self, args, kwargs) -> new BraceFormat(task, (PyTuple) args, kwargs).expand(self));
        m.method(
                "format_map(mapping, /)",
                "Fills the {named} fields of this template from a mapping.",
                (task, self, mapping) -> new BraceFormat(task, null, mapping).expand(self));
        m.method("encode(encoding='utf-8', errors='strict')", "Not supported.", (task, self, encoding, errors) -> {
            throw Errors.unsupported("bytes (from str.encode)");
        });
    }

    private static Object construct(Task task, Object value, Object encoding, Object errors) {
        if (encoding == Args.ABSENT && errors == Args.ABSENT) {
            return Py.str(value);
        }
        Args.str(encoding == Args.ABSENT ? "" : encoding, "str() argument 'encoding'");
        Args.str(errors == Args.ABSENT ? "" : errors, "str() argument 'errors'");
        throw Errors.typeError(
                Py.text(value) != null
                        ? "decoding str is not supported"
                        : "decoding to str: need a bytes-like object, " + Py.typeName(value) + " found");
    }

    private static void defineCutting(Members<String> m) {
        m.method(
                "split(sep=None, maxsplit=-1)",
                "The pieces between separators, or the words if there is no separator.",
                (task, self, sep, most) -> PyList.copyOf(
                        sep == None.VALUE
                                ? Splitting.words(self, Args.toLong(most))
                                : Splitting.fields(self, separator(sep, "str or None"), Args.toLong(most))));
        m.method(
                "rsplit(sep=None, maxsplit=-1)",
                "Like split, but cuts from the end.",
                (task, self, sep, most) -> PyList.copyOf(
                        sep == None.VALUE
                                ? Splitting.wordsFromEnd(self, Args.toLong(most))
                                : Splitting.fieldsFromEnd(self, separator(sep, "str or None"), Args.toLong(most))));
        m.method(
                "splitlines(keepends=False)",
                "The lines.",
                (task, self, keep) -> PyList.copyOf(Splitting.lines(self, Args.toLong(keep) != 0)));
        m.method("partition(sep, /)", "What is before the first sep, sep, and what is after.", (task, self, sep) -> {
            List<Object> parts = Splitting.fields(self, separator(sep, "str"), 1);
            return parts.size() == 1 ? PyTuple.of(self, "", "") : PyTuple.of(parts.get(0), sep, parts.get(1));
        });
        m.method("rpartition(sep, /)", "What is before the last sep, sep, and what is after.", (task, self, sep) -> {
            List<Object> parts = Splitting.fieldsFromEnd(self, separator(sep, "str"), 1);
            return parts.size() == 1 ? PyTuple.of("", "", self) : PyTuple.of(parts.get(0), sep, parts.get(1));
        });
        strip(m, "strip", "both ends", true, true);
        strip(m, "lstrip", "the start", true, false);
        strip(m, "rstrip", "the end", false, true);
        m.method("removeprefix(prefix, /)", "The text without this start, if it has it.", (task, self, prefix) -> {
            String part = Args.str(prefix, "removeprefix() argument");
            return CodePoints.occursAt(self, 0, part) ? self.substring(part.length()) : self;
        });
        m.method("removesuffix(suffix, /)", "The text without this end, if it has it.", (task, self, suffix) -> {
            String part = Args.str(suffix, "removesuffix() argument");
            int at = self.length() - part.length();
            return CodePoints.occursAt(self, at, part) ? self.substring(0, at) : self;
        });
    }

    private static void strip(Members<String> m, String name, String where, boolean left, boolean right) {
        m.method(
                name + "(chars=None, /)",
                "Drops white space, or any of these characters, from " + where + ".",
                (task, self, chars) -> {
                    if (chars != None.VALUE && Py.text(chars) == null) {
                        throw Errors.typeError(name + " arg must be None or str");
                    }
                    return Splitting.strip(self, Py.text(chars), left, right);
                });
    }

    private static String separator(Object value, String expected) {
        String text = Searching.text(value, expected);
        if (text.isEmpty()) {
            throw Errors.valueError("empty separator");
        }
        return text;
    }

    private static void defineCase(Members<String> m) {
        plain(m, "lower", "In lower case.");
        plain(m, "upper", "In upper case.");
        plain(m, "casefold", "In the form for comparing without regard to case.");
        plain(m, "swapcase", "With upper and lower case exchanged.");
        plain(m, "capitalize", "With only the first character in upper case.");
        plain(m, "title", "With each word capitalized.");
    }

    private static void defineTests(Members<String> m) {
        plain(m, "islower", "Whether it has cased characters, all of them lower.");
        plain(m, "isupper", "Whether it has cased characters, all of them upper.");
        plain(m, "istitle", "Whether it has words, each capitalized.");
        plain(m, "isalpha", "Whether it is one or more letters.");
        plain(m, "isalnum", "Whether it is one or more letters or numerals.");
        plain(m, "isdecimal", "Whether it is one or more decimal digits, which int() accepts.");
        plain(m, "isdigit", "Whether it is one or more digits, superscripts included.");
        plain(m, "isnumeric", "Whether it is one or more numerals, fractions included.");
        plain(m, "isspace", "Whether it is one or more white space characters.");
        plain(m, "isascii", "Whether all of it is ASCII.");
        plain(m, "isprintable", "Whether repr would show all of it unescaped.");
        plain(m, "isidentifier", "Whether it has the form of a name.");
    }

    /** The methods without parameters share one lambda, since linking each costs a script most of a millisecond. */
    private static void plain(Members<String> m, String name, String doc) {
        m.method(name + "()", doc, (task, self) -> switch (name) {
            case "lower" -> LetterCase.lower(self);
            case "upper" -> LetterCase.upper(self);
            case "casefold" -> LetterCase.casefold(self);
            case "swapcase" -> LetterCase.swapcase(self);
            case "capitalize" -> LetterCase.capitalize(self);
            case "title" -> LetterCase.title(self);
            case "islower" -> LetterCase.isAll(self, false);
            case "isupper" -> LetterCase.isAll(self, true);
            case "istitle" -> LetterCase.isTitle(self);
            case "isalpha" -> CharacterKinds.all(self, Character::isLetter);
            case "isalnum" -> CharacterKinds.all(self, CharacterKinds::isAlphanumeric);
            case "isdecimal" -> CharacterKinds.all(self, Character::isDigit);
            case "isdigit" -> CharacterKinds.all(self, CharacterKinds::isDigit);
            case "isnumeric" -> CharacterKinds.all(self, CharacterKinds::isNumeric);
            case "isspace" -> CharacterKinds.all(self, CodePoints::isSpace);
            case "isascii" -> self.isEmpty() || CharacterKinds.all(self, c -> c < 0x80);
            case "isprintable" -> self.isEmpty() || CharacterKinds.all(self, StringRepr::isPrintable);
            case "isidentifier" -> CodePoints.isIdentifier(self);
            default -> throw new IllegalArgumentException(name);
        });
    }
}
