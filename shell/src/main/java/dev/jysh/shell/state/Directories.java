package dev.jysh.shell.state;

import dev.jysh.jobs.ThisProcess;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/** The working directory by its logical name, which keeps the links that led to it, and the stack of {@code pushd}. */
public final class Directories {
    /** Told of each change. */
    public interface Listener {
        void changed(String from, String to);
    }

    private final Environment environment;
    private final boolean ownsProcess;
    private final List<String> stack = new ArrayList<>();
    private final List<Listener> listeners = new ArrayList<>();
    private volatile String current;

    /** With {@code ownsProcess}, the process's own directory follows, which tmux and terminals look at. */
    public Directories(String current, Environment environment, boolean ownsProcess) {
        this.current = current;
        this.environment = environment;
        this.ownsProcess = ownsProcess;
    }

    /** The absolute name, which may have been deleted or renamed since. */
    public String current() {
        return current;
    }

    /** Whether this is the process's directory too, so that a relative name needs no help. */
    public boolean ownsProcess() {
        return ownsProcess;
    }

    /** A name for the directory that holds even after it was renamed. */
    public String anchor() {
        return ownsProcess && Files.exists(Path.of("/proc/self")) ? "/proc/self/cwd" : current;
    }

    /** The file that a name means here. */
    public Path resolve(String name) {
        return OsPath.resolve(current, name);
    }

    /** The absolute name, in which {@code ..} has dropped the part before it whether or not that is a link. */
    public String logical(String name) {
        return OsPath.text(resolve(name).normalize());
    }

    /** Goes to a directory, by its {@linkplain #logical logical} name, and sets {@code PWD} and {@code OLDPWD}. */
    public void change(String name) throws IOException {
        String target = logical(name);
        Path path = OsPath.of(target);
        if (!Files.readAttributes(path, BasicFileAttributes.class).isDirectory()) {
            throw new NotDirectoryException(target);
        } else if (!Files.isExecutable(path)) {
            throw new AccessDeniedException(target);
        } else if (ownsProcess) {
            ThisProcess.changeDirectory(target);
        }
        String from = current;
        current = target;
        environment.put("OLDPWD", from);
        environment.put("PWD", target);
        for (Listener listener : List.copyOf(listeners)) {
            listener.changed(from, target);
        }
    }

    /** The directories that {@code pushd} left, the latest first, without the current one. Change it in place. */
    public List<String> stack() {
        return stack;
    }

    /** Listens to this shell's changes, and not to those of its subshells. */
    public void listen(Listener listener) {
        listeners.add(listener);
    }

    Directories copy(Environment newEnvironment) {
        Directories copy = new Directories(current, newEnvironment, false);
        copy.stack.addAll(stack);
        return copy;
    }
}
