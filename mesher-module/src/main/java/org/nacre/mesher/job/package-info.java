/**
 * The one way to run the mesher, shared by the command line, the windows and other programs.
 *
 * <p>Describe the work as a {@link org.nacre.mesher.job.Job} and run it:
 *
 * <pre>{@code
 * JobResult result = Job.extrude(Path.of("wing.step"))
 *         .withSizes(Sizes.AUTOMATIC.withSize(20))
 *         .withLayers(Layers.AUTOMATIC.withCount(15).withFirstHeight(0.05))
 *         .withOutputs(List.of(Path.of("wing.vtu")))
 *         .run(Progress.NONE);
 * }</pre>
 *
 * <p>Options are immutable. Start from their constants and factories and change them with the {@code with} methods.
 */
package org.nacre.mesher.job;
