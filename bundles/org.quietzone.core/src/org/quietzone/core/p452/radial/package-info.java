/**
 * The profile analysis of ITU-R P.452 for the many receivers along one radial of a map; start at
 * {@link org.quietzone.core.p452.radial.RadialScan}.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.quietzone.core.p452.radial;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
