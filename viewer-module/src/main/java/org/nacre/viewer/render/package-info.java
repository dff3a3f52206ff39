/**
 * Draws meshes with JOGL, on the screen or into an image. Nothing here knows of NetBeans.
 *
 * <p>A {@link org.nacre.viewer.render.Scene} turns a mesh and a {@link org.nacre.viewer.render.Look} into a
 * {@link org.nacre.viewer.render.Skin}, the triangles that can be seen; that is the heavy step, and needs no OpenGL.
 * {@link org.nacre.viewer.render.MeshCanvas} and {@link org.nacre.viewer.render.Snapshot} draw a skin as a
 * {@link org.nacre.viewer.render.Camera} sees it.
 */
package org.nacre.viewer.render;
