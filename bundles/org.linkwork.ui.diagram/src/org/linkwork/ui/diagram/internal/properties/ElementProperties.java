package org.linkwork.ui.diagram.internal.properties;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.dsl.ide.internal.diagram.Field;
import org.linkwork.dsl.ide.internal.diagram.Fields;
import org.linkwork.dsl.ide.internal.diagram.ModelText;
import org.linkwork.ui.diagram.internal.command.TextCommand;
import org.linkwork.ui.diagram.internal.model.Diagram;

/** The fields of one element, as the Properties view takes them. They are read afresh after every check of the text. */
final class ElementProperties implements IPropertySource {
    private final Diagram diagram;
    private final Site site;
    private final Consumer<TextCommand> executor;
    private ModelText read;
    private List<Field> fields = List.of();

    ElementProperties(Diagram diagram, Site site, Consumer<TextCommand> executor) {
        this.diagram = diagram;
        this.site = site;
        this.executor = executor;
    }

    @Override
    public Site getEditableValue() {
        return site;
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        return fields().stream().map(ElementProperties::descriptor).toArray(IPropertyDescriptor[]::new);
    }

    @Override
    public String getPropertyValue(Object id) {
        return field(id).map(Field::value).orElse("");
    }

    @Override
    public boolean isPropertySet(Object id) {
        return !getPropertyValue(id).isEmpty();
    }

    @Override
    public void resetPropertyValue(Object id) {
        setPropertyValue(id, "");
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
        field(id)
                .filter(field -> !field.value().equals(value))
                .ifPresent(field -> executor.accept(
                        new TextCommand(diagram, "Set " + id, field.change().apply(value.toString()))));
    }

    List<Field> fields() {
        if (diagram.session().isUpToDate() && !diagram.text().equals(read)) {
            read = diagram.text();
            fields = Fields.of(read, site);
        }
        return fields;
    }

    private Optional<Field> field(Object id) {
        return fields().stream().filter(field -> field.id().equals(id)).findFirst();
    }

    private static IPropertyDescriptor descriptor(Field field) {
        PropertyDescriptor descriptor = new PropertyDescriptor(field.id(), field.label()) {
            @Override
            public CellEditor createPropertyEditor(Composite parent) {
                return field.options().isEmpty() ? new TextCellEditor(parent) : new WordEditor(parent, field.options());
            }
        };
        descriptor.setCategory(field.group());
        descriptor.setDescription(field.meaning());
        descriptor.setLabelProvider(LabelProvider.createTextProvider(
                value -> field.remark().isEmpty() ? value.toString() : (value + "  (" + field.remark() + ")").strip()));
        return descriptor;
    }

    /** A list to choose from, whose value is the word and not its place. */
    private static final class WordEditor extends ComboBoxCellEditor {
        WordEditor(Composite parent, List<String> words) {
            super(parent, words.toArray(String[]::new), SWT.READ_ONLY);
        }

        @Override
        protected String doGetValue() {
            int chosen = (Integer) super.doGetValue();
            return chosen < 0 ? "" : getItems()[chosen];
        }

        @Override
        protected void doSetValue(Object word) {
            super.doSetValue(List.of(getItems()).indexOf(word));
        }
    }
}
