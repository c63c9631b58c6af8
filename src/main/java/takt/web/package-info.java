/**
 * The workbench's server: its routes, its guards, and the process that solves. It uses the public
 * API alone. The page is in {@code src/main/web}.
 */
@NullMarked
package takt.web;

import org.jspecify.annotations.NullMarked;
