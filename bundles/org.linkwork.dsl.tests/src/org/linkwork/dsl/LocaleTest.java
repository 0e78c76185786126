package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.linkwork.dsl.api.MechDocument;

/** German has a decimal comma, Turkish a dotless i, and Arabic digits of its own. */
class LocaleTest {
    private static final String MODEL = Texts.fourBar("output I = C.x.max\nrequire I < 1.5 mm");

    @Test
    void everyFormatIsTheSameInEveryLocale() throws IOException {
        String plain = writtenIn("en-US");
        for (String language : new String[] {"de-DE", "tr-TR", "ar-EG"}) {
            assertEquals(plain, writtenIn(language), language);
        }
    }

    private static String writtenIn(String language) throws IOException {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            MechDocument document = Texts.parse(MODEL);
            return Exports.of(document) + Exports.page(document);
        } finally {
            Locale.setDefault(usual);
        }
    }
}
