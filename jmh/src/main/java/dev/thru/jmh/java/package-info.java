/** A grammar of Java 17, beside javac and JavaParser. */
@NullMarked
package dev.thru.jmh.java;

import org.jspecify.annotations.NullMarked;
