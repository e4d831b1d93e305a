/** A widget type from outside Pilotlight. */
@NullMarked
package com.example.compass;

import org.jspecify.annotations.NullMarked;
