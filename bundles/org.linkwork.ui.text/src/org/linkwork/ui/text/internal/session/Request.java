package org.linkwork.ui.text.internal.session;

import java.util.Map;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.dsl.ide.internal.Snapshot;

/**
 * What to check.
 *
 * @param model the model whose parameters are overridden
 */
record Request(Snapshot snapshot, String model, Map<String, Quantity> overrides, boolean isPreview) {}
