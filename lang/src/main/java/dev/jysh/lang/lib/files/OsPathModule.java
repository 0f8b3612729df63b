package dev.jysh.lang.lib.files;

import dev.jysh.lang.lib.base.FileName;
import dev.jysh.lang.lib.base.PartialModule;
import dev.jysh.lang.lib.base.PathLike;
import dev.jysh.lang.value.Body;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyModule;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import dev.jysh.text.CodePoints;
import java.util.List;
import java.util.function.IntPredicate;

/** The {@code os.path} module. */
public final class OsPathModule {
    private OsPathModule() {}

    public static PyModule create() {
        return new PartialModule("posixpath", "File names.", "sameopenfile samestat", m -> {
            defineConstants(m);
            defineText(m);
            defineLookups(m);
            defineStatus(m);
        });
    }

    /** These are in {@code os} too. */
    static void defineConstants(Members<Object> m) {
        m.constant("sep", "/");
        m.constant("altsep", None.VALUE);
        m.constant("extsep", ".");
        m.constant("pathsep", ":");
        m.constant("curdir", ".");
        m.constant("pardir", "..");
        m.constant("defpath", "/bin:/usr/bin");
        m.constant("devnull", "/dev/null");
    }

    private static void defineText(Members<Object> m) {
        m.function("join(a, *p)", "Joins names with slashes; an absolute one starts afresh.", OsPathModule::join);
        named(m, "basename(p)", "The part after the last slash.", (task, name) -> PathText.basename(name));
        named(m, "dirname(p)", "The part before the last slash.", (task, name) -> PathText.dirname(name));
        named(
                m,
                "split(p)",
                "The dirname and the basename.",
                (task, name) -> PyTuple.of(PathText.dirname(name), PathText.basename(name)));
        named(m, "splitext(p)", "The name without its extension, and the extension.", (task, name) -> {
            int dot = PathText.extensionStart(name);
            return PyTuple.of(name.substring(0, dot), name.substring(dot));
        });
        named(m, "splitdrive(p)", "An empty drive, and the name.", (task, name) -> PyTuple.of("", name));
        named(m, "normcase(s)", "The name itself.", (task, name) -> name);
        named(m, "normpath(path)", "Without '.', '..' and doubled slashes.", (task, name) -> PathText.normalize(name));
        named(m, "isabs(s)", "Whether it starts with a slash.", (task, name) -> name.startsWith("/"));
        m.function("commonprefix(m)", "The characters that all the names start with.", OsPathModule::commonPrefix);
        m.function("commonpath(paths)", "The directory that all the names lie in.", OsPathModule::commonPath);
    }

    private static void defineLookups(Members<Object> m) {
        named(m, "abspath(path)", "The normal absolute name.", Locations::absolute);
        named(m, "expanduser(path)", "Replaces a leading ~ or ~user.", Locations::expandUser);
        named(m, "expandvars(path)", "Replaces $NAME and ${NAME} where they are set.", Locations::expandVariables);
        m.function(
                "realpath(filename, *, strict=False)",
                "The absolute name, with all links resolved.",
                (task, name, strict) -> Locations.real(task, FileName.fspath(name), Py.truth(strict)));
        m.function("relpath(path, start=None)", "The way to a file from a directory.", (task, name, start) -> {
            if (!Py.truth(name)) {
                throw Errors.valueError("no path specified");
            }
            return PathText.relative(
                    Locations.absolute(task, FileName.fspath(name)),
                    Locations.absolute(task, start == None.VALUE ? "." : FileName.fspath(start)));
        });
    }

    private static void defineStatus(Members<Object> m) {
        test(m, "exists(path)", "Whether it exists; false for a broken link.", true, kind -> kind != 0);
        test(m, "lexists(path)", "Whether it exists, if only as a broken link.", false, kind -> kind != 0);
        test(m, "isfile(path)", "Whether it leads to a regular file.", true, kind -> kind == FileStatus.REGULAR);
        test(m, "isdir(s)", "Whether it leads to a directory.", true, kind -> kind == FileStatus.DIRECTORY);
        test(m, "islink(path)", "Whether it is a symbolic link.", false, kind -> kind == FileStatus.LINK);
        named(m, "ismount(path)", "Whether it is a mount point.", FileStatus::isMount);
        field(m, "size", "The size in bytes.");
        field(m, "mtime", "When it was last written, in seconds since 1970.");
        field(m, "atime", "When it was last read, in seconds since 1970.");
        field(m, "ctime", "When its status last changed, in seconds since 1970.");
        m.function(
                "samefile(f1, f2)",
                "Whether two names lead to the same file.",
                (task, a, b) -> FileStatus.isSame(OsModule.file(task, a, "stat"), OsModule.file(task, b, "stat")));
    }

    private static void named(Members<Object> m, String signature, String doc, Body.Of1<String> body) {
        m.function(signature, doc, (task, name) -> body.call(task, FileName.fspath(name)));
    }

    private static void test(Members<Object> m, String signature, String doc, boolean follow, IntPredicate wanted) {
        m.function(signature, doc, (task, value) -> {
            String text = Py.text(value);
            return wanted.test(FileStatus.kind(
                    task,
                    text != null ? text : OsModule.file(task, value, "stat").text(),
                    follow));
        });
    }

    private static void field(Members<Object> m, String field, String doc) {
        m.function(
                "get" + field + "(filename)",
                doc,
                (task, name) ->
                        Py.getAttribute(task, FileStatus.of(OsModule.file(task, name, "stat"), true), "st_" + field));
    }

    private static Object join(Task task, Object first, Object more) {
        String joined = FileName.fspath(first);
        for (Object part : ((PyTuple) more).asList()) {
            if (Py.text(part) == null && !(part instanceof PathLike)) {
                throw Errors.typeError(
                        "join() argument must be str, bytes, or os.PathLike object, not '" + Py.typeName(part) + "'");
            }
            joined = PathText.join(joined, FileName.fspath(part));
        }
        return joined;
    }

    private static Object commonPrefix(Task task, Object names) {
        List<String> shared = null;
        for (Object name : Py.toArray(task, names)) {
            List<String> characters =
                    FileName.fspath(name).codePoints().mapToObj(CodePoints::of).toList();
            shared = shared == null ? characters : shared.subList(0, PathText.sharedLength(shared, characters));
        }
        return shared == null ? "" : String.join("", shared);
    }

    private static Object commonPath(Task task, Object names) {
        Object[] all = Py.toArray(task, names);
        if (all.length == 0) {
            throw Errors.valueError("commonpath() arg is an empty sequence");
        }
        boolean absolute = FileName.fspath(all[0]).startsWith("/");
        List<String> shared = PathText.parts(FileName.fspath(all[0]));
        for (Object name : all) {
            if (FileName.fspath(name).startsWith("/") != absolute) {
                throw Errors.valueError("Can't mix absolute and relative paths");
            }
            shared = shared.subList(0, PathText.sharedLength(shared, PathText.parts(FileName.fspath(name))));
        }
        return (absolute ? "/" : "") + String.join("/", shared);
    }
}
