package org.linkwork.dsl.internal.syntax;

import com.google.inject.Singleton;
import java.text.Normalizer;
import java.util.function.UnaryOperator;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Turns tokens into the model's strings. A backslash escapes nothing, so paths stay as typed. */
@Singleton
public final class MechValueConverters extends AbstractDeclarativeValueConverterService {
    /** An accented letter is one name however the editor composed it. */
    public static String name(String written) {
        return Normalizer.normalize(written, Normalizer.Form.NFC);
    }

    @ValueConverter(rule = "ID")
    public IValueConverter<String> id() {
        return new Conversion(MechValueConverters::name, UnaryOperator.identity());
    }

    @ValueConverter(rule = "DottedName")
    public IValueConverter<String> dottedName() {
        return new Conversion(text -> name(text.replace(" ", "").replaceAll("[−–‐‑]", "-")), UnaryOperator.identity());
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
