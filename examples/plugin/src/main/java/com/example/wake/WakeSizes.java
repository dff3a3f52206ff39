package com.example.wake;

import java.util.List;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.SizeProvider;
import org.nacre.mesher.job.SizeSource;

/** Refines round the downstream end of the model, in jobs that have a patch named "base". */
public final class WakeSizes implements SizeProvider {
    @Override
    public List<SizeSource> sources(Job job, Box model) {
        if (job.patches().stream().noneMatch(rule -> rule.patch().name().equals("base"))) {
            return List.of();
        }
        Vec3 tail = new Vec3(model.max().x(), model.centre().y(), model.centre().z());
        return List.of(new SizeSource.Sphere(tail, model.diagonal() / 25, model.diagonal() / 250));
    }
}
