package org.linkwork.dsl;

/** Sets the language up without the Eclipse extension registry. */
public class MechStandaloneSetup extends MechStandaloneSetupGenerated {}
