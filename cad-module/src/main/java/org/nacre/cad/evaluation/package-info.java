/**
 * The concrete curves and surfaces. Not exported.
 *
 * <p>Unlike the interfaces, all of them take any order of derivative, because an offset needs one order more of its
 * basis and offsets nest. The derivatives of a surface are laid out as {@link Derivatives#index} says.
 */
package org.nacre.cad.evaluation;
