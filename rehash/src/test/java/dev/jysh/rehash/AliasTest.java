package dev.jysh.rehash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class AliasTest {
    @Test
    void aTemplateIsCutAtItsHoles() {
        Alias.Template template = Alias.Template.parse("a", "date +%Y %s +%%s %s");
        assertThat(template.pieces()).containsExactly("date +%Y ", " +%s ", "");
        assertThat(template.parameters()).isEqualTo(2);
        assertThat(Alias.Template.parse("a", "echo [%l]").wholeLine()).isTrue();
        assertThat(Alias.Template.parse("a", "echo [%l]").parameters()).isZero();
        assertThatThrownBy(() -> Alias.Template.parse("a", "echo %s %l")).hasMessageContaining("not both");
    }

    @Test
    void aCopyChangesOnItsOwn() {
        AliasTable table = new AliasTable();
        table.define(new Alias.Text("ll", "ls -l"));
        AliasTable copy = table.copy();
        copy.define(new Alias.Text("la", "ls -a"));
        table.remove("ll");
        assertThat(copy.names()).containsExactly("la", "ll");
        assertThat(table.all()).isEmpty();
    }

    @Test
    void aNameHoldsNoSyntax() {
        assertThat(List.of("ll", "..", "g++", "python3.11", "-")).allMatch(Alias::isValidName);
        assertThat(List.of("", "a b", "a/b", "$a", "a=b", "a;b")).noneMatch(Alias::isValidName);
    }
}
