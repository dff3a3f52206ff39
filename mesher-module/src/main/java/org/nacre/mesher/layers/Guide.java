package org.nacre.mesher.layers;

import org.nacre.cad.brep.CadFace;
import org.nacre.cad.geometry.Projection;
import org.nacre.cad.geometry.Surface;
import org.nacre.cad.geometry.Uv;
import org.nacre.cad.geometry.UvBox;
import org.nacre.cad.geometry.Vec3;

/** Holds one column on the rim of the wall to a side boundary. A column without one floats. */
sealed interface Guide {
    /** The point of the guide that is nearest to a point. */
    Vec3 project(Vec3 point);

    /** The same guide for another column. */
    default Guide copy() {
        return this;
    }

    /** A guide that leaves the column free to move within a surface. */
    sealed interface Sheet extends Guide {
        /** The unit normal near a point of the guide. */
        Vec3 normal(Vec3 point);
    }

    /** A guide that prescribes the column's path. */
    sealed interface Path extends Guide {
        /** The unit direction of the path, either way, near a point of it. */
        Vec3 tangent(Vec3 point);
    }

    /** A constrained side that is flat. */
    record Flat(Vec3 origin, Vec3 normal) implements Sheet {
        @Override
        public Vec3 project(Vec3 point) {
            return point.plus(origin.minus(point).dot(normal), normal);
        }

        @Override
        public Vec3 normal(Vec3 point) {
            return normal;
        }
    }

    /** A constrained side on a curved CAD face. It remembers where its column was last, so it serves only that one. */
    final class Curved implements Sheet {
        private final Surface surface;
        private final UvBox reach;
        private Uv last;

        Curved(CadFace face, Vec3 foot) {
            surface = face.surface();
            UvBox box = face.uvBox();
            last = Projection.onSurface(surface, box, foot);
            // A column that starts on a seam may lean to either side of it.
            reach = box.widened(0.05);
        }

        private Curved(Curved other) {
            surface = other.surface;
            reach = other.reach;
            last = other.last;
        }

        @Override
        public Guide copy() {
            return new Curved(this);
        }

        @Override
        public Vec3 project(Vec3 point) {
            last = Projection.onSurface(surface, reach, point, last);
            return surface.point(last.u(), last.v());
        }

        @Override
        public Vec3 normal(Vec3 point) {
            last = Projection.onSurface(surface, reach, point, last);
            double[] values = new double[18];
            surface.evaluate(last.u(), last.v(), 1, values);
            return Vec3.at(values, 3).cross(Vec3.at(values, 6)).unit();
        }
    }

    /** A fixed side: a straight line in a given direction. */
    record Fixed(Vec3 origin, Vec3 direction) implements Path {
        @Override
        public Vec3 project(Vec3 point) {
            return origin.plus(point.minus(origin).dot(direction), direction);
        }

        @Override
        public Vec3 tangent(Vec3 point) {
            return direction;
        }
    }

    /** The line in which two constrained sides meet. */
    record Crease(Sheet first, Sheet second) implements Path {
        @Override
        public Vec3 project(Vec3 point) {
            Vec3 result = first.project(point);
            for (int pass = 0; pass < 3; pass++) {
                Vec3 gap = second.project(result).minus(result);
                Vec3 within = tangent(result).cross(first.normal(result));
                Vec3 normal = second.normal(result);
                result = first.project(result.plus(gap.dot(normal) / within.dot(normal), within));
            }
            return result;
        }

        @Override
        public Vec3 tangent(Vec3 point) {
            return first.normal(point).cross(second.normal(point)).unit();
        }
    }
}
