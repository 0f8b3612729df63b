package dev.jysh.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedTextTest {
    private static final String CLEAN = "print('caf\u00e9')\n\techo done\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aMarkAndCrlfGo(String charset) {
        byte[] saved = ("\uFEFF" + CLEAN.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
        assertThat(SavedText.decode(saved)).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void noMarkIsNeeded(String charset) {
        assertThat(SavedText.decode(CLEAN.getBytes(Charset.forName(charset)))).isEqualTo(CLEAN);
    }

    @Test
    void otherBytesSurvive() {
        byte[] bytes = {'a', (byte) 0xE9, '\r', 'b', 0, (byte) 0xFF};
        assertThat(Utf8.encode(SavedText.decode(bytes))).isEqualTo(bytes);
        assertThat(SavedText.decode(new byte[0])).isEmpty();
    }
}
