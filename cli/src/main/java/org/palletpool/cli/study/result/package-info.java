/** The statistics of a study's finished runs, and the files and the summary that show them. */
@NullMarked
package org.palletpool.cli.study.result;

import org.jspecify.annotations.NullMarked;
