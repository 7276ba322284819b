package org.quietzone.analysis.zone.run;

import java.util.List;
import org.quietzone.analysis.zone.deployment.Deployment;
import org.quietzone.core.f1766.MeanGain;
import org.quietzone.core.f1766.PobCurve;
import org.quietzone.core.f1766.Search;
import org.quietzone.core.f1766.Victim;
import org.quietzone.core.f1766.ZoneLayout;

/**
 * What F.1766 finds on the study's own lattice.
 *
 * @param limit its answer, or the given limit: X in dB or D in km. When the verdict has none, it is
 *     beyond every block.
 */
public record LatticeAnswer(
    Victim victim,
    MeanGain gain,
    Deployment deployment,
    ZoneLayout layout,
    PobCurve curve,
    List<Search.Iteration> iterations,
    double limit) {}
