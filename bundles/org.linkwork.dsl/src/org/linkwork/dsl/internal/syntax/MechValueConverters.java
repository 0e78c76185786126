package org.linkwork.dsl.internal.syntax;

import com.google.inject.Singleton;
import java.text.Normalizer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Turns tokens into the model's strings. A backslash escapes nothing, so paths stay as typed. */
@Singleton
public final class MechValueConverters extends AbstractDeclarativeValueConverterService {
    private static final Pattern LIGATURE = Pattern.compile("[ﬀ-ﬆ]");

    /** A name is the same however an editor composed its accents, or a typesetter joined its "ff" and "fl". */
    public static String name(String written) {
        String parted = LIGATURE.matcher(written)
                .replaceAll(joined -> Normalizer.normalize(joined.group(), Normalizer.Form.NFKC));
        return Normalizer.normalize(parted, Normalizer.Form.NFC);
    }

    @ValueConverter(rule = "KIND")
    public IValueConverter<String> kind() {
        return id();
    }

    @ValueConverter(rule = "PROPERTY")
    public IValueConverter<String> property() {
        return id();
    }

    @ValueConverter(rule = "ID")
    public IValueConverter<String> id() {
        return new Conversion(MechValueConverters::name, UnaryOperator.identity());
    }

    @ValueConverter(rule = "DottedName")
    public IValueConverter<String> dottedName() {
        return new Conversion(
                text -> name(text.replace(" ", "").replaceAll(Characters.HYPHEN, "-")), UnaryOperator.identity());
    }

    @ValueConverter(rule = "STRING")
    public IValueConverter<String> string() {
        return new Conversion(
                text -> text.length() < 2 ? "" : text.substring(1, text.length() - 1), value -> '"' + value + '"');
    }

    private record Conversion(UnaryOperator<String> read, UnaryOperator<String> write)
            implements IValueConverter<String> {
        @Override
        public String toValue(String text, INode node) {
            return text == null ? null : read.apply(text);
        }

        @Override
        public String toString(String value) {
            return write.apply(value);
        }
    }
}
