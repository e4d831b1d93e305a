/** A widget type and a source of tags from outside Pilotlight. */
@NullMarked
package com.example.compass;

import org.jspecify.annotations.NullMarked;
