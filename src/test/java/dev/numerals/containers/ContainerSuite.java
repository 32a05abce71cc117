package dev.numerals.containers;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks tests that need a Docker engine. They run when asked for, as {@code make check} does if an engine answers. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
        named = "suites",
        matches = ".*\\bcontainers\\b.*",
        disabledReason = "needs a Docker engine: run make check where one answers")
@interface ContainerSuite {}
