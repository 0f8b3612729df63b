package dev.jysh.completers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.profiles.Options;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Completer;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.state.Hook;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Hooks and added completers, also slow and failing ones. */
class ExtendingTest extends AtThePrompt {
    /** Waits until the test lets it answer, and notes each call. */
    private static final String SLOW = "echo called >> ~/calls; until [ -e ~/go ]; do sleep 0.02; done; echo late";

    @Test
    void hooksAnswerInTurn() {
        run("""
                def first(event):
                    print('noise')
                    if event.command == 'deploy':
                        return {'staging': ' '.join(event.words), 'prod one': event.line, 'dir/': None}
                def second(event):
                    return [('second', 'pair'), 'plain'] if event.command != 'svn' else None
                """);
        hook("first");
        hook("second");
        assertThat(menu("sudo deploy -v "))
                .isEqualTo(Map.of("staging", "deploy -v", "prod one", "deploy -v ", "dir/", ""));
        assertThat(tab("deploy p")).isEqualTo("deploy prod\\ one ");
        assertThat(tab("deploy d")).isEqualTo("deploy dir/");
        assertThat(menu("git ")).isEqualTo(Map.of("second", "pair", "plain", ""));
        assertThat(tab("svn comm")).isEqualTo("svn commit ");
    }

    @Test
    void aFailingHookIsReportedOnceAndLeavesTheStatus() {
        run("def broken(event):\n    !false\n    return nothing\n");
        hook("broken");
        assertThat(complete("svn comm", 8).remark()).contains("complete_command", "NameError", "nothing");
        assertThat(tab("svn comm")).isEqualTo("svn commit ");
        assertThat(shell.status()).isZero();
    }

    @Test
    void anAddedCompleterComesFirstAndMayFail() {
        sh("touch file");
        add("svn", request -> List.of(Candidate.of("mine", "\u001b[2J")));
        add("broken", request -> {
            throw new NoClassDefFoundError("Gone");
        });
        assertThat(menu("svn ")).isEqualTo(Map.of("mine", "\\x1b[2J"));
        assertThat(tab("svn f")).isEqualTo("svn file ");
        assertThat(tab("broken f")).isEqualTo("broken file ");
    }

    @Test
    void afterTheDeadlineTheNextTabGetsTheResult() {
        add(
                "slow",
                request -> List.of(Candidate.of(
                        request.run(List.of("sh", "-c", SLOW), Map.of()).strip())));
        shell.runner().state().settings().set(Options.COMPLETION_DEADLINE, 20L);
        assertThat(complete("slow ", 5).pending()).isTrue();
        sh("touch ~/go");
        await(() -> tab("slow l").equals("slow late "));
        assertThat(sh("cat ~/calls")).isEqualTo("called\n");
    }

    @Test
    void afterAKeyTheCacheIsStillFilled() {
        add(
                "slow",
                request -> Offers.names(
                        request.cached(
                                "slow",
                                List.of("source"),
                                () -> TextFile.lines(request.run(List.of("sh", "-c", SLOW), Map.of()))),
                        ""));
        assertThat(complete("slow ", 5, () -> Files.exists(home.resolve("calls")))
                        .pending())
                .isTrue();
        sh("touch ~/go");
        for (int tabs = 0; tabs < 3; tabs++) {
            assertThat(labels("slow ")).containsExactly("late");
        }
        assertThat(sh("cat ~/calls; touch source")).isEqualTo("called\n");
        assertThat(labels("slow ")).containsExactly("late");
        assertThat(sh("cat ~/calls")).isEqualTo("called\ncalled\n");
    }

    @Test
    void aSourcedBashCompletionIsUsed() {
        sh(
                "echo '_words() { echo alpha beta; }; _tool() { COMPREPLY=($(compgen -W \"$(_words)\" -- \"$2\")); }' > tool.sh");
        run("source tool.sh; complete -F _tool tool; complete -W 'one two' counter");
        assertThat(tab("tool al")).isEqualTo("tool alpha ");
        assertThat(labels("counter ")).containsExactly("one", "two");
    }

    private void hook(String function) {
        shell.runner()
                .state()
                .session()
                .hooks()
                .add(Hook.COMPLETE_COMMAND, shell.runner().evaluate(function), 50);
    }

    private void add(String name, Function<Request, List<Candidate>> answer) {
        shell.runner().state().session().completers().add(new Completer() {
            @Override
            public boolean completes(String program) {
                return program.equals(name);
            }

            @Override
            public List<Candidate> complete(Request request) {
                return answer.apply(request);
            }
        });
    }
}
