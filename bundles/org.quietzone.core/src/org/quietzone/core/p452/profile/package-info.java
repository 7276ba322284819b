/**
 * The path profile analysis of ITU-R P.452, for one path; * start at {@link
 * org.quietzone.core.p452.profile.ProfileScan}. Equations (136) to (157) have their numbers in
 * edition 18, which are 14 lower than in editions 16 and 17.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.quietzone.core.p452.profile;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
