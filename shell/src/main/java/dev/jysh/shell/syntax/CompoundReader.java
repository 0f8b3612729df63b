package dev.jysh.shell.syntax;

/** Finds the end of sh's compound forms (POSIX 2.9.4 and 2.9.5, with bash's). Bash runs them, so no tree is kept. */
final class CompoundReader {
    private final Cursor in;
    private final CommandParser lists;
    private final SimpleCommandReader simple;

    CompoundReader(Cursor in, CommandParser lists, SimpleCommandReader simple) {
        this.in = in;
        this.lists = lists;
        this.simple = simple;
    }

    /** Skips the compound form that starts here, if one does. */
    boolean skip() {
        int start = in.at;
        if (DollarReader.opensArithmetic(in, start)) {
            arithmetic();
        } else if (in.takeOperator("(")) {
            body();
            if (!in.takeOperator(")")) {
                throw in.atEnd() ? in.unclosed("(", start) : in.expected("')'");
            }
        } else if (in.takeKeyword("{")) {
            bodyUntil("}");
        } else if (in.takeKeyword("[[")) {
            condition(start);
        } else if (in.takeKeyword("if")) {
            branches();
        } else if (in.takeKeyword("while") || in.takeKeyword("until")) {
            bodyUntil("do");
            bodyUntil("done");
        } else if (in.takeKeyword("for") || in.takeKeyword("select")) {
            forLoop();
        } else if (in.takeKeyword("case")) {
            cases();
        } else {
            return function();
        }
        return true;
    }

    private void body() {
        if (lists.block().items().isEmpty()) {
            throw in.expected("a command");
        }
    }

    private void bodyUntil(String keyword) {
        body();
        keyword(keyword);
    }

    private void keyword(String keyword) {
        if (!in.takeKeyword(keyword)) {
            throw in.expected("'" + keyword + "'");
        }
    }

    private void word() {
        in.skipBlanks();
        simple.word(Span.Kind.ARGUMENT, -1);
        in.skipBlanks();
    }

    private void arithmetic() {
        int end = Brackets.end(in.text, in.at);
        if (end < 0) {
            throw in.unclosed("((", in.at);
        }
        in.at = end;
    }

    private void condition(int start) {
        in.skipLines();
        while (!in.takeKeyword("]]")) {
            if (in.atEnd()) {
                throw in.unclosed("[[", start);
            } else if (Cursor.endsWord(in.peek())) {
                in.at++;
            } else {
                word();
            }
            in.skipLines();
        }
    }

    private void branches() {
        do {
            bodyUntil("then");
            body();
        } while (in.takeKeyword("elif"));
        if (in.takeKeyword("else")) {
            body();
        }
        keyword("fi");
    }

    private void forLoop() {
        in.skipBlanks();
        if (in.sees("((")) {
            arithmetic();
            in.skipBlanks();
        } else {
            word();
            in.skipLines();
            if (in.takeKeyword("in")) {
                in.skipBlanks();
                while (!in.atEnd() && in.peek() != ';' && in.peek() != '\n') {
                    word();
                }
            }
        }
        in.takeOperator(";");
        in.skipLines();
        if (in.takeKeyword("{")) {
            bodyUntil("}");
        } else {
            keyword("do");
            bodyUntil("done");
        }
    }

    private void cases() {
        word();
        in.skipLines();
        keyword("in");
        in.skipLines();
        while (!in.takeKeyword("esac")) {
            in.takeOperator("(");
            do {
                word();
            } while (in.takeOperator("|"));
            if (!in.takeOperator(")")) {
                throw in.expected("')'");
            }
            lists.block();
            if (!in.takeOperator(";;&") && !in.takeOperator(";;") && !in.takeOperator(";&")) {
                keyword("esac");
                return;
            }
            in.skipLines();
        }
    }

    private boolean function() {
        int start = in.at;
        if (in.takeKeyword("function")) {
            word();
            emptyParentheses();
        } else {
            while (!Cursor.endsWord(in.peek()) && "$`'\"\\=".indexOf(in.peek()) < 0) {
                in.at++;
            }
            if (in.at == start || in.text.charAt(start) == '.' || !emptyParentheses()) {
                in.at = start;
                return false;
            }
        }
        in.functions.add(start);
        in.skipLines();
        in.descend();
        if (!skip()) {
            throw in.expected("the function's body");
        }
        in.ascend();
        return true;
    }

    private boolean emptyParentheses() {
        int start = in.at;
        for (char expected : new char[] {'(', ')'}) {
            while (in.peek() == ' ' || in.peek() == '\t') {
                in.at++;
            }
            if (in.peek() != expected) {
                in.at = start;
                return false;
            }
            in.at++;
        }
        return true;
    }
}
