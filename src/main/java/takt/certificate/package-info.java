/**
 * The verifier of bounds. It derives a bound from an instance and some evidence, in whole numbers,
 * and uses nothing but {@code takt.spec}. Start at {@link takt.certificate.Verifier};
 * docs/certificates.md defines each kind of evidence.
 */
@NullMarked
package takt.certificate;

import org.jspecify.annotations.NullMarked;
