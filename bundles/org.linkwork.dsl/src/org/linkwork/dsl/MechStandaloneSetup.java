package org.linkwork.dsl;

import org.apache.log4j.Level;
import org.apache.log4j.Logger;

/** Sets the language up without the Eclipse extension registry. */
public class MechStandaloneSetup extends MechStandaloneSetupGenerated {
    static {
        // In OSGi log4j finds no configuration, and would complain of that at Xtext's first debugging message.
        Logger root = Logger.getRootLogger();
        if (!root.getAllAppenders().hasMoreElements()) {
            root.setLevel(Level.ERROR);
        }
    }
}
