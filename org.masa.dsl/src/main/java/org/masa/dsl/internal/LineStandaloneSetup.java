package org.masa.dsl.internal;

/** Starts the language outside Eclipse. */
public class LineStandaloneSetup extends LineStandaloneSetupGenerated {}
