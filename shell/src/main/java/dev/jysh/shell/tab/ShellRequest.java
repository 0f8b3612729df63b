package dev.jysh.shell.tab;

import dev.jysh.jobs.Job;
import dev.jysh.jobs.JobTable;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.text.OsPath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One command at the cursor, with the shell's means of finding things out. */
record ShellRequest(List<String> words, String word, Programs programs, LearntLists lists, JobTable table)
        implements Request {
    ShellRequest of(List<String> command) {
        return new ShellRequest(List.copyOf(command), word, programs, lists, table);
    }

    /** The first word without its directory. */
    String program() {
        return words.get(0).substring(words.get(0).lastIndexOf('/') + 1);
    }

    @Override
    public String directory() {
        return programs.directory();
    }

    @Override
    public Map<String, String> environment() {
        return programs.environment();
    }

    @Override
    public List<Candidate> files(String typed, Predicate<String> wanted) {
        return new FileNames(directory()).list(typed, wanted);
    }

    @Override
    public List<Candidate> jobs() {
        List<Candidate> jobs = new ArrayList<>();
        for (Job job : table.list()) {
            jobs.add(Candidate.of("%" + job.number(), job.text())
                    .foundBy("%" + job.text())
                    .in("jobs"));
        }
        return jobs;
    }

    @Override
    public @Nullable String locate(String program) {
        return programs.locate(program);
    }

    @Override
    public String run(List<String> command, Map<String, String> variables) {
        return programs.run(command, variables);
    }

    @Override
    public List<String> cached(String name, List<String> sources, Supplier<List<String>> make) {
        return lists.get(name, paths(sources), make);
    }

    @Override
    public List<String> cachedIfReady(String name, List<String> sources, Supplier<List<String>> make) {
        return lists.getIfReady(name, paths(sources), make);
    }

    private List<Path> paths(List<String> sources) {
        List<Path> paths = new ArrayList<>();
        for (String source : sources) {
            paths.add(OsPath.resolve(directory(), source));
        }
        return paths;
    }
}
