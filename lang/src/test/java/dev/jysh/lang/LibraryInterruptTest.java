package dev.jysh.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ctrl-C inside the library. Each program has a second thread interrupt it once it is in the method named. */
class LibraryInterruptTest {
    private static final String PRELUDE = """
            import math, re, time
            from java.lang import Thread
            main = Thread.currentThread()
            def interrupt_in(method):
                def watch():
                    while not any(method in str(frame) for frame in main.stackTrace):
                        time.sleep(0.001)
                    main.interrupt()
                watcher = Thread(watch)
                watcher.setDaemon(True)
                watcher.start()
            """;

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    regex.Matcher     | re.match('(a*)*(a*)*\\\\1b', 'a' * 200)
                    TimeUnit.sleep    | time.sleep(1e9)
                    .falling          | math.factorial(10**9)
                    TextReader.more   | open('/dev/zero').readline()
                    """)
    void stopsWhatWouldRunOn(String method, String code) {
        assertThat(run("interrupt_in('" + method + "'); " + code)).isEqualTo("! KeyboardInterrupt: \n");
    }

    @Test
    void leavesNoReaderWaitingAtAPipe() throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("mkfifo", directory.resolve("pipe").toString())
                        .start()
                        .waitFor())
                .isZero();
        assertThat(run("""
                        interrupt_in('Handle.openSpecial'); open('pipe')
                        def send():
                            with open('pipe', 'w') as pipe:
                                pipe.write('whole')
                        Thread(send).start()
                        open('pipe').read()
                        """)).isEqualTo("! KeyboardInterrupt: \n'whole'\n");
    }

    @Test
    void leavesAFileOpenAndWhole() {
        assertThat(run("""
                        log = open('log', 'w')
                        for turn in range(20):
                            try:
                                interrupt_in('FileChannelImpl.write')
                                while True:
                                    log.write('line\\n')
                            except KeyboardInterrupt:
                                log.write('stop\\n')
                        set(open('log')) == {'line\\n', 'stop\\n'}, open('log').read().count('stop')
                        """)).isEqualTo("(True, 20)\n");
    }

    private String run(String program) {
        return Programs.run(PRELUDE + program, directory);
    }
}
