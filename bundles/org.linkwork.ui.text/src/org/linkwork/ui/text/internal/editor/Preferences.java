package org.linkwork.ui.text.internal.editor;

import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.linkwork.dsl.ide.internal.Texts;

/** The platform's text editor preferences, but for what the language's layout fixes. */
public final class Preferences {
    public static final String MATCH_BRACKETS = "matchBrackets";
    public static final String BRACKET_COLOUR = "bracketColour";

    private Preferences() {}

    public static IPreferenceStore store() {
        IPreferenceStore fixed = new PreferenceStore();
        fixed.setValue(MATCH_BRACKETS, true);
        fixed.setValue(BRACKET_COLOUR, "140,140,140");
        fixed.setValue(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_SPACES_FOR_TABS, true);
        fixed.setValue(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_TAB_WIDTH, Texts.INDENT.length());
        return new ChainedPreferenceStore(new IPreferenceStore[] {fixed, EditorsUI.getPreferenceStore()});
    }
}
