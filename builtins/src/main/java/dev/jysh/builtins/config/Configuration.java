package dev.jysh.builtins.config;

import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.store.Restorer;
import dev.jysh.profiles.Options;
import dev.jysh.profiles.Profile;
import dev.jysh.profiles.ProfileFolders;
import dev.jysh.profiles.Settings;
import dev.jysh.shell.magic.Runner;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a profile's configuration in a shell that is starting. A mistake is reported, and the rest still runs. */
public final class Configuration {
    static final String FILE = "config.jysh";

    private final Runner runner;
    private final Settings overrides;

    /** The overrides are the command line's options, which win over the file's. */
    public Configuration(Runner runner, Settings overrides) {
        this.runner = runner;
        this.overrides = overrides;
    }

    /** What a shell starts with before any file is read: its shipped profile's values, and then the overrides. */
    public static Settings settings(String profile, Settings overrides) {
        Settings settings = new Settings();
        ShippedProfiles.apply(profile, settings);
        settings.setAll(overrides);
        return settings;
    }

    /** Runs {@code config.jysh} if there is one, and says whether it was free of errors. */
    public boolean load() {
        String file = folder() + "/" + FILE;
        if (!exists(file)) {
            return true;
        }
        boolean sound = new ConfigFiles(runner).runConfig(file);
        runner.state().settings().setAll(overrides);
        return sound;
    }

    /** Runs the files in {@code startup/} in the order of their names, then brings back what {@code %store} kept. */
    public void startUp() {
        String startup = folder() + "/startup";
        try {
            List<String> names = new ArrayList<>(exists(startup) ? OsPath.list(OsPath.of(startup)) : List.of());
            Collections.sort(names);
            for (String name : names) {
                if (name.endsWith(".jysh") && !name.startsWith(".")) {
                    new ConfigFiles(runner).run(startup + "/" + name);
                }
            }
        } catch (IOException e) {
            runner.streams().warn("jysh: " + Failure.cannot("read", startup, e).getMessage());
        }
        if (runner.state().settings().get(Options.STORE_RESTORE)) {
            Restorer.atStart(runner);
        }
    }

    /** Replays a log, for {@code --logplay}. */
    public void replay(String log) {
        new ConfigFiles(runner).run(runner.state().directories().logical(log));
    }

    private @Nullable String folder() {
        Profile profile = runner.state().session().profile();
        ProfileFolders folders = profile.folders();
        return folders == null ? null : folders.configFolder(profile.name());
    }

    private boolean exists(String file) {
        return folder() != null && Files.exists(OsPath.of(file), LinkOption.NOFOLLOW_LINKS);
    }
}
