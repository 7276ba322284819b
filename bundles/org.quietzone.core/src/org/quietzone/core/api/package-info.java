/**
 * The public API of Quietzone: P.452-18 path losses, and F.1766 exclusion zones by loss. It needs
 * only the JDK, and stays compatible from release to release. Every other package may change.
 *
 * <p>A value out of range gives an {@link IllegalArgumentException} that names it.
 */
package org.quietzone.core.api;
