package dev.docgen.upkeep;

import dev.docgen.text.Span;

/** One thing that is wrong with a comment, and where. */
public record Finding(Rule rule, Span span, String message) {}
