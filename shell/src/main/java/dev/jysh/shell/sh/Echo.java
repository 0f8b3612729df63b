package dev.jysh.shell.sh;

import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.syntax.Escapes;
import java.io.IOException;
import java.util.List;

final class Echo extends ShBuiltin {
    Echo() {
        super(
                "echo [-n] [-e] [-E] [WORD...]",
                "Print words, with spaces between them.",
                "-n leaves out the final newline, and -e reads backslash escapes.",
                "echo -e 'a\\tb'");
    }

    @Override
    public int run(Invocation call) throws IOException {
        List<String> words = call.arguments();
        boolean escapes = false;
        String ending = "\n";
        int first = 0;
        for (; first < words.size() && isOption(words.get(first)); first++) {
            String option = words.get(first);
            ending = option.indexOf('n') >= 0 ? "" : ending;
            int on = option.lastIndexOf('e');
            int off = option.lastIndexOf('E');
            escapes = on == off ? escapes : on > off;
        }
        String text = String.join(" ", words.subList(first, words.size()));
        call.print(escapes ? Escapes.echoed(text, ending) : text + ending);
        return 0;
    }

    private static boolean isOption(String word) {
        for (int i = 1; i < word.length(); i++) {
            if ("neE".indexOf(word.charAt(i)) < 0) {
                return false;
            }
        }
        return word.length() > 1 && word.charAt(0) == '-';
    }
}
