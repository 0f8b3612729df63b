package dev.jysh.builtins;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.DeclaredMagic;
import dev.jysh.builtins.config.ConfigFiles;
import dev.jysh.builtins.directories.Visits;
import dev.jysh.builtins.extending.ShellApi;
import dev.jysh.builtins.jobs.JobsValue;
import dev.jysh.shell.magic.Catalog;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.state.Hooks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The magics that ship with jysh, and those of sh's builtins that are not part of the engine. */
public final class Builtins implements Catalog {
    private static final String PACKAGE = "dev.jysh.builtins.";

    /** Classes go by name, so that the list loads none of them. */
    private final Map<String, String> classes = new HashMap<>();

    public Builtins() {
        add("%rehashdir", "aliases.Rehashdir");
        add("%rehashx", "aliases.Rehashx");
        add("alias", "aliases.ShAlias");
        add("%alias", "aliases.TemplateAlias");
        add("unalias", "aliases.Unalias");
        add("%which", "aliases.Which");
        add("%config", "config.Config");
        add("%profile", "config.ShowProfile");
        add("%bookmark", "directories.Bookmark");
        add("cd", "directories.Cd");
        add("%dhist", "directories.Dhist");
        add("dirs", "directories.Dirs");
        add("popd", "directories.Popd");
        add("pushd", "directories.Pushd");
        add("pwd", "directories.Pwd");
        add("%up", "directories.Up");
        add("%env", "environment.Env");
        add("%load_ext", "extending.LoadExt");
        add("%mglob", "files.Mglob");
        add("%help", "help.GeneralHelp");
        add("%lsmagic", "help.Lsmagic");
        add("%magic", "help.MagicManual");
        add("%page", "help.Page");
        add("%pdef", "help.Pdef");
        add("%pdoc", "help.Pdoc");
        add("%pfile", "help.Pfile");
        add("%pinfo", "help.Pinfo");
        add("%pinfo2", "help.Pinfo2");
        add("%psearch", "help.Psearch");
        add("%psource", "help.Psource");
        add("%quickref", "help.Quickref");
        add("%macro", "history.DefineMacro");
        add("%edit", "history.Edit");
        add("%hist", "history.Hist");
        add("%rep", "history.Rep");
        add("%r", "history.Rerun");
        add("%save", "history.Save");
        add("%history", "history.WholeHistory");
        add("bg", "jobs.Bg");
        add("disown", "jobs.Disown");
        add("fg", "jobs.Fg");
        add("jobs", "jobs.Jobs");
        add("kill", "jobs.Kill");
        add("suspend", "jobs.Suspend");
        add("trap", "jobs.Trap");
        add("ulimit", "jobs.Ulimit");
        add("umask", "jobs.Umask");
        add("wait", "jobs.Wait");
        add("%logoff", "logs.LogOff");
        add("%logon", "logs.LogOn");
        add("%logstart", "logs.LogStart");
        add("%logstate", "logs.LogState");
        add("%logstop", "logs.LogStop");
        add("%runlog", "logs.RunLog");
        add("%autocall", "modes.AutocallMode");
        add("%autoindent", "modes.Autoindent");
        add("%automagic", "modes.Automagic");
        add("%pprint", "modes.Pprint");
        add("%system_verbose", "modes.SystemVerbose");
        add("%xmode", "modes.Xmode");
        add("%px", "parallel.Px");
        add("%colors", "prompt.Colors");
        add("%cpaste", "prompt.Cpaste");
        add("%doctest_mode", "prompt.DoctestMode");
        add("%paste", "prompt.Paste");
        add("%bg", "running.InBackground");
        add("%run", "running.Run");
        add("%sc", "running.ShellCapture");
        add("%sx", "running.ShellLines");
        add("%time", "running.Time");
        add("%timeit", "running.Timeit");
        add("%store", "store.StoreMagic");
        add("%reset", "variables.Reset");
        add("%who", "variables.Who");
        add("%who_ls", "variables.WhoLs");
        add("%whos", "variables.Whos");
    }

    @Override
    public List<String> names() {
        return List.copyOf(new TreeSet<>(classes.keySet()));
    }

    @Override
    public @Nullable DeclaredMagic create(String name) {
        String type = classes.get(name);
        if (type == null) {
            return null;
        }
        try {
            String bare = name.startsWith("%") ? name.substring(1) : name;
            return new DeclaredMagic(bare, Class.forName(PACKAGE + type).asSubclass(Builtin.class));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the list of magics names a class that is missing", e);
        }
    }

    @Override
    public List<String> valueNames() {
        return List.of("TryNext", "_dh", "_ip", "get_ipython", "get_config", "jobs", "load_subconfig");
    }

    @Override
    public Object value(String name, Runner runner) {
        return switch (name) {
            case "TryNext" -> Hooks.TryNext.TYPE;
            case "_ip" -> ShellApi.INSTANCE;
            case "get_ipython" -> ShellApi.getter();
            case "jobs" -> new JobsValue(runner.state().session().jobs());
            case "_dh" -> Visits.value(runner.state());
            default -> ConfigFiles.function(name);
        };
    }

    private void add(String name, String type) {
        classes.put(name, type);
    }
}
