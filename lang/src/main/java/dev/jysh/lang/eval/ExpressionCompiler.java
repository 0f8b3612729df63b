package dev.jysh.lang.eval;

import dev.jysh.lang.core.Operators;
import dev.jysh.lang.syntax.Comparison;
import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.syntax.Located;
import dev.jysh.lang.syntax.Parameter;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.syntax.Trees;
import dev.jysh.lang.syntax.UnaryOperator;
import dev.jysh.lang.value.Marker;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyTuple;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the expressions of one layout into nodes. */
final class ExpressionCompiler {
    private final Source source;
    private final Layout layout;

    ExpressionCompiler(Source source, Layout layout) {
        this.source = source;
        this.layout = layout;
    }

    private Place place(Located node) {
        return new Place(source, node);
    }

    private SyntaxError error(Located node, String reason) {
        return new SyntaxError(source, SyntaxError.Kind.SYNTAX, node.start(), node.end(), reason, false);
    }

    Node compile(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            Object value = literal.value();
            return value == Expr.Singleton.NONE
                    ? Constant.NONE
                    : new Constant(value == Expr.Singleton.ELLIPSIS ? Marker.ELLIPSIS : value);
        } else if (expr instanceof Expr.Name || expr instanceof Expr.Attribute || expr instanceof Expr.Index) {
            return target(expr);
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        } else if (expr instanceof Expr.Binary binary) {
            return Operation.of(place(expr), binary.operator(), false, compile(binary.left()), compile(binary.right()));
        } else if (expr instanceof Expr.Unary unary) {
            return unary(unary);
        } else if (expr instanceof Expr.Compare compare) {
            return comparison(compare, 0, compile(compare.operands().get(0)));
        } else if (expr instanceof Expr.Logical logical) {
            return new Logic.ShortCircuit(logical.both(), compile(logical.left()), compile(logical.right()));
        } else if (expr instanceof Expr.Conditional choice) {
            return new Logic.Choice(compile(choice.condition()), compile(choice.then()), compile(choice.otherwise()));
        } else if (expr instanceof Expr.Hosted hosted) {
            return new Hosted.Expression(place(expr), (HostedExpression) hosted.action());
        } else if (expr instanceof Expr.Walrus walrus) {
            return walrus(walrus);
        } else if (expr instanceof Expr.Lambda lambda) {
            Stmt body = new Stmt.Return(lambda.body().start(), lambda.body().end(), lambda.body());
            return function(lambda, "<lambda>", lambda.parameters(), null, List.of(body));
        } else if (expr instanceof Expr.Comprehension comprehension) {
            return comprehension(comprehension);
        }
        return display(expr);
    }

    /** An expression whose value is only walked or searched. */
    Node iterable(Expr expr) {
        Node node = compile(expr);
        return node instanceof Displays.SetOf set ? set.forReading() : node;
    }

    Node orNone(@Nullable Expr expr) {
        return expr == null ? Constant.NONE : compile(expr);
    }

    /** The parser has checked that it can be assigned to. */
    Target target(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return layout.resolve(name.name(), place(expr));
        } else if (expr instanceof Expr.Attribute attribute) {
            return new Parts.Attribute(place(expr), compile(attribute.owner()), attribute.name());
        } else if (expr instanceof Expr.Index index) {
            return new Parts.Item(place(expr), compile(index.owner()), compile(index.index()));
        }
        List<Expr> items = Objects.requireNonNull(Trees.items(expr));
        Target[] targets = new Target[items.size()];
        int star = -1;
        for (int i = 0; i < targets.length; i++) {
            star = items.get(i) instanceof Expr.Starred ? i : star;
            targets[i] = target(items.get(i) instanceof Expr.Starred starred ? starred.value() : items.get(i));
        }
        return new Parts.Unpacking(place(expr), targets, star);
    }

    private Node unary(Expr.Unary unary) {
        Node operand = compile(unary.operand());
        if (unary.operator() == UnaryOperator.NOT) {
            return new Logic.Not(operand);
        } else if (unary.operator() == UnaryOperator.MINUS
                && operand instanceof Constant known
                && Py.isNumber(known.value)) {
            return new Constant(Operators.unary(UnaryOperator.MINUS, known.value));
        }
        return new Logic.Prefix(place(unary), unary.operator(), operand);
    }

    private Logic.Compare comparison(Expr.Compare chain, int link, Node left) {
        Comparison operator = chain.operators().get(link);
        Expr operand = chain.operands().get(link + 1);
        Node right = operator == Comparison.IN || operator == Comparison.NOT_IN ? iterable(operand) : compile(operand);
        Logic.Compare further = link + 1 < chain.operators().size() ? comparison(chain, link + 1, right) : null;
        return new Logic.Compare(place(chain), operator, left, right, further);
    }

    private Node walrus(Expr.Walrus walrus) {
        String name = walrus.target().name();
        if (layout.iteratesWith(name)) {
            throw error(
                    walrus.target(),
                    "assignment expression cannot rebind comprehension iteration variable '" + name + "'");
        }
        return new Logic.Walrus(target(walrus.target()), compile(walrus.value()));
    }

    private Node call(Expr.Call call) {
        Node function = compile(call.function());
        Displays.Items arguments = items(call.arguments());
        Node[] plain = arguments.plain();
        if (plain != null && call.keywords().isEmpty()) {
            return function instanceof Parts.Attribute method
                    ? new Calls.Method(place(call), method, plain)
                    : new Calls.Plain(place(call), function, plain);
        }
        @Nullable String[] names = new String[call.keywords().size()];
        Node[] values = new Node[names.length];
        for (int i = 0; i < names.length; i++) {
            names[i] = call.keywords().get(i).name();
            values[i] = compile(call.keywords().get(i).value());
        }
        return new Calls.General(place(call), function, arguments, names, values);
    }

    private Displays.Items items(List<Expr> items) {
        Node[] nodes = new Node[items.size()];
        boolean[] starred = new boolean[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            starred[i] = items.get(i) instanceof Expr.Starred;
            nodes[i] = compile(items.get(i) instanceof Expr.Starred star ? star.value() : items.get(i));
        }
        return new Displays.Items(nodes, starred);
    }

    private Node display(Expr expr) {
        if (expr instanceof Expr.TupleOf tuple) {
            Displays.Items items = items(tuple.items());
            Object[] constants = items.constants();
            return constants == null ? new Displays.Sequence(items, false) : new Constant(PyTuple.of(constants));
        } else if (expr instanceof Expr.ListOf list) {
            return new Displays.Sequence(items(list.items()), true);
        } else if (expr instanceof Expr.SetOf set) {
            return new Displays.SetOf(items(set.items()));
        } else if (expr instanceof Expr.DictOf dict) {
            return dict(dict.entries());
        } else if (expr instanceof Expr.Slice slice) {
            return new Displays.Slice(orNone(slice.from()), orNone(slice.to()), orNone(slice.step()));
        } else if (expr instanceof Expr.FormatString string) {
            return new Displays.Text(
                    Objects.requireNonNull(items(string.parts()).plain()));
        } else if (expr instanceof Expr.Field field) {
            Node spec = field.spec() == null ? new Constant("") : compile(field.spec());
            return new Displays.Field(place(expr), compile(field.value()), field.conversion(), spec);
        }
        throw error(expr, "can't use starred expression here");
    }

    private Node dict(List<Expr.Entry> entries) {
        @Nullable Node[] keys = new Node[entries.size()];
        Node[] values = new Node[keys.length];
        for (int i = 0; i < keys.length; i++) {
            Expr key = entries.get(i).key();
            keys[i] = key == null ? null : compile(key);
            values[i] = compile(entries.get(i).value());
        }
        return new Displays.DictOf(keys, values);
    }

    private Node comprehension(Expr.Comprehension expr) {
        Expr.Collector collector = expr.collector();
        Layout own = layout.comprehension(
                collector == Expr.Collector.GENERATOR
                        ? "<genexpr>"
                        : "<" + collector.name().toLowerCase(Locale.ROOT) + "comp>");
        List<String> variables = new ArrayList<>();
        for (Expr.Clause clause : expr.clauses()) {
            Trees.addTargetNames(clause.target(), variables);
        }
        for (String variable : variables) {
            own.addLocal(variable);
        }
        ExpressionCompiler inner = new ExpressionCompiler(source, own);
        Comprehension.Clause[] clauses = new Comprehension.Clause[expr.clauses().size()];
        for (int i = 0; i < clauses.length; i++) {
            Expr.Clause clause = expr.clauses().get(i);
            refuseWalrus(clause.iterable());
            Node condition = null;
            for (Expr test : clause.conditions()) {
                condition = condition == null
                        ? inner.compile(test)
                        : new Logic.ShortCircuit(true, condition, inner.compile(test));
            }
            clauses[i] = new Comprehension.Clause(
                    inner.target(clause.target()), (i == 0 ? this : inner).iterable(clause.iterable()), condition);
        }
        Expr item = expr.key() == null
                ? expr.item()
                : new Expr.TupleOf(expr.start(), expr.end(), List.of(expr.key(), expr.item()));
        return new Comprehension(place(expr), own, collector, clauses, inner.compile(item));
    }

    private void refuseWalrus(Located node) {
        if (node instanceof Expr.Walrus) {
            throw error(node, "assignment expression cannot be used in a comprehension iterable expression");
        }
        for (Located child : Trees.children(node)) {
            refuseWalrus(child);
        }
    }

    Node function(Located whole, String name, List<Parameter> parameters, @Nullable Expr returns, List<Stmt> body) {
        Layout own = layout.function(name);
        @Nullable Node[] defaults = new Node[parameters.size()];
        List<Expr.Entry> annotations = new ArrayList<>();
        for (int i = 0; i < defaults.length; i++) {
            Parameter parameter = parameters.get(i);
            own.addLocal(parameter.name());
            defaults[i] = parameter.defaultValue() == null ? null : compile(parameter.defaultValue());
            annotate(annotations, parameter.name(), parameter.annotation());
        }
        annotate(annotations, "return", returns);
        new Bindings(source, own).declare(body);
        Step[] steps = new StatementCompiler(source, own).block(body);
        Object doc = ScriptNames.doc(body.get(0));
        return new Definition(
                place(whole),
                own,
                new Parameters(parameters),
                steps,
                doc,
                defaults,
                annotations.isEmpty() ? Constant.NONE : dict(annotations));
    }

    private static void annotate(List<Expr.Entry> annotations, String name, @Nullable Expr annotation) {
        if (annotation != null) {
            annotations.add(new Expr.Entry(new Expr.Literal(annotation.start(), annotation.end(), name), annotation));
        }
    }
}
