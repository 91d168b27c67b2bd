/** The liquid column manometer and its liquid's density by flotation, after Ehlers (2022). */
package org.pascaline.methods.manometer;
