/** What the subcommands share: streams, files, options and exit statuses. */
@NullMarked
package dev.thru.cli.common;

import org.jspecify.annotations.NullMarked;
